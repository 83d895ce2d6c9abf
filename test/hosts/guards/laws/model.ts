// Who may reach a handler, by the rules as they are written. It shares no code with Sluice: the bare host tells what a
// request comes to. Where the written rules leave room, it gives two bounds.

import { flatten, type Framework, type Node, type Policy, type Rule, type Sent } from './generate.js';
import type { Caller, Result, Site, Step } from './stage.js';

export const RANKS: Readonly<Record<Caller | Rule, number>> = { stranger: 0, open: 0, member: 1, admin: 2 };

/** `least`: whoever is below it must be kept out. `most`: whoever has it must be let in. */
type Bound = 'least' | 'most';

/** A rule that reaches a handler. No `permitAll` lifts one that `isHeld`. */
interface Reaching {
  readonly rule: Rule;
  readonly isHeld?: boolean;
}

const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);
const isLiteral = (path: string): boolean => !/[:*]/.test(path);
const literalsOf = (path: string): number => segmentsOf(path).filter(isLiteral).length;
const isGuard = ({ node }: Step): boolean => node.item.kind === 'guard';
const lineOf = (node: Node | undefined): Node[] => (node === undefined ? [] : [node, ...lineOf(node.parent)]);
/** As the loosest host would read it. */
const tidy = (path: string): string =>
  `/${segmentsOf(path.replace(/;.*/, '').replaceAll('%2F', '/').toLowerCase()).join('/')}`;

/** Whether `path` spells out all that `prefix` does. */
function isUnder(path: string, prefix: string): boolean {
  const own = segmentsOf(path);
  return segmentsOf(prefix).every(
    (part, at) => part === own[at] || (part[0] === ':' && own[at] !== undefined && own[at] !== '*'),
  );
}

function fits(template: string, path: string): boolean {
  return new RegExp(`^${template.replace('{id}', '[^/]+')}/?$`).test(path);
}

/** Nearest first. With no `permitAll`, the global filter asks for a member. */
function rankOf(bound: Bound, rules: readonly Reaching[]): number {
  // A `permitAll` that may not lift one of them is dropped, and then lifts none.
  const isDropped = bound === 'most' && rules.some(({ rule, isHeld }) => isHeld && rule !== 'open');
  const opensAt = isDropped ? -1 : rules.findIndex(({ rule }) => rule === 'open');
  const holding = rules.filter(({ isHeld }, at) => opensAt < 0 || at < opensAt || isHeld);
  return Math.max(opensAt < 0 ? 1 : 0, ...holding.map(({ rule }) => RANKS[rule]));
}

export const withoutGuards = (steps: readonly Step[]): Step[] => steps.filter((step) => !isGuard(step));

export class Model {
  readonly #framework: Framework;
  readonly #nodes: readonly Node[];
  readonly #policy: Policy;
  readonly #bare: Site;

  constructor(framework: Framework, nodes: readonly Node[], policy: Policy, bare: Site) {
    this.#framework = framework;
    this.#nodes = flatten(nodes);
    this.#policy = policy;
    this.#bare = bare;
  }

  /** The rank below which this step must not run. */
  async toRun(sent: Sent, steps: readonly Step[], step: Step): Promise<number> {
    const own = this.#rank('least', steps, step);
    if (this.#isRoute(step.node)) return Math.max(own, await this.#rankWhenTidy(step));
    if (step.node.item.kind === 'handler') return own;
    // Middleware that takes `next` may be part of the way to something else.
    const { ahead, all } = await this.#aheadOf(step);
    const isSafe = /GET|HEAD|OPTIONS/.test(step.method);
    const targets = ahead.filter(({ node }) => isSafe || !/^\/\*$/.test(node.path) || !this.#isRoute(node));
    const isAtRoot = literalsOf(step.node.path) === 0;
    const hasRoute = targets.some(({ node }) => this.#isRoute(node) && node.path !== '/*');
    // Sluice cannot foresee that a router will answer an OPTIONS itself, short of what is open.
    const mayBeCutShort = step.method === 'OPTIONS' && this.#framework === 'Express';
    const takesOptions = ({ item }: Node): boolean => item.kind === 'route' && item.method === 'ALL';
    if (mayBeCutShort && (this.#hasOpeningGuard || this.#nodes.some(takesOptions))) return 0;
    const isOpenedFiles = step.node.item.kind === 'files' && this.#hasOpeningGuard;
    const isOpen = ({ node: { item } }: Step): boolean => 'rule' in item && item.rule === 'open';
    if (isAtRoot && (hasRoute || sent.isPreflight || isOpenedFiles || (isSafe && all.some(isOpen)))) return 0;
    // Below a prefix, only what is written further down is a target. So an open wildcard opens nothing that is mounted.
    const isBelow = ({ node }: Step): boolean =>
      isUnder(node.path, step.node.path) &&
      ((this.#isRoute(node) && !node.path.includes('*')) || literalsOf(node.path) > literalsOf(step.node.path));
    const reached = isAtRoot || step.node.item.kind === 'route' ? targets : targets.filter(isBelow);
    return Math.min(own, ...reached.map((each) => this.#rank('least', all, each)));
  }

  /** The rank below which nobody may get the answer of the last step. */
  async toRead(steps: readonly Step[], step: Step): Promise<number> {
    const own = this.#rank('least', steps, step);
    if (step.node.item.kind === 'files') return Math.max(own, await this.#rankWhenTidy(step));
    if (step.node.item.kind !== 'answer') return own;
    // It may answer for the one path that a route spells out, as a cache does.
    const { ahead, all } = await this.#aheadOf(step);
    const route = ahead.find(({ node }) => this.#isRoute(node) && isLiteral(node.path));
    return route === undefined ? own : Math.min(own, this.#rank('least', all, route));
  }

  /** A route or a file has the rules of its own path too, however that was spelled or come by. */
  async #rankWhenTidy(step: Step): Promise<number> {
    const plain = await this.#bare.ask({ method: step.method, path: tidy(step.path) }, 'stranger', true);
    const same = plain.steps.find(({ node }) => node === step.node);
    return same === undefined ? 0 : this.#rank('least', plain.steps, same);
  }

  /** The rank that every rule on the way admits. */
  async toPass(sent: Sent, { steps, status }: Result): Promise<number> {
    if (tidy(sent.path) !== sent.path || this.#hasMovedFromRule(sent, steps)) return RANKS.admin;
    const handlers = withoutGuards(steps);
    const last = handlers.at(-1);
    const isAnswered = last !== undefined && status === 200 && this.#answers(last);
    // Middleware may have waited for a route that lies beyond a router which then answers the OPTIONS itself.
    if (!isAnswered && status === 200 && handlers.length > 0) return RANKS.admin;
    const ranks = isAnswered ? [] : [this.#rankOfNothing(sent, steps)];
    for (const step of handlers) {
      const { ahead, all } = this.#isRoute(step.node) ? { ahead: [], all: [] } : await this.#aheadOf(step);
      const route = ahead.find(({ node }) => this.#isRoute(node))?.node;
      const isOnTheWay =
        step !== last && route !== undefined && !route.path.includes('*') && isUnder(route.path, step.node.path);
      const isSkipped = isOnTheWay && step.node.item.kind === 'pass' && !steps.some(isGuard);
      if (!isSkipped) ranks.push(this.#rank('most', steps, step));
      const isDone = step === last && isAnswered && step.node.item.kind === 'handler';
      if (!isDone)
        ranks.push(
          ...ahead
            .filter(({ node }) => this.#isRoute(node) || this.#hasOpeningGuard)
            .map((each) => this.#rank('most', all, each)),
        );
    }
    return Math.max(...ranks);
  }

  /** Whether Sluice may refuse this by itself, whoever sends it: R30, R50, R53 and R56. */
  mayRefuse(sent: Sent, { steps, status: own }: Result, status: number): boolean {
    const { areas, passOns } = this.#policy;
    const paths = [sent.path, ...this.#rewrittenPaths];
    const isDeclared = passOns.some((each) => paths.some((path) => fits(each.path, tidy(path))));
    if (status === 405) return isDeclared && !(own === 200 && this.isAllRoutes(steps));
    if (status !== 400) return false;
    const isLoose = tidy(sent.path) !== sent.path;
    return (
      /%E0|\.\./.test(sent.path) ||
      (isLoose && areas.length + passOns.length > 0) ||
      (isDeclared && (sent.override !== undefined || !this.isAllRoutes(steps)))
    );
  }

  /** Whether a request meets only what tells methods apart, and is answered there. */
  isAllRoutes(steps: readonly Step[]): boolean {
    const handlers = withoutGuards(steps);
    const tellsApart = ({ node }: Step): boolean =>
      node.item.kind === 'route' && this.#isRoute(node) && !(node.item.method === 'ALL' && node.path.includes('*'));
    return handlers.length > 0 && handlers.every(tellsApart) && this.#answers(handlers.at(-1) as Step);
  }

  get #rewrittenPaths(): string[] {
    return this.#nodes.flatMap(({ item }) => (item.kind === 'rewrite' ? item.to : []));
  }

  get #hasOpeningGuard(): boolean {
    return this.#nodes.some(({ item }) => item.kind === 'guard' && item.rule === 'open');
  }

  #answers({ node: { item }, method }: Step): boolean {
    if (item.kind === 'route') return item.does === 'answer' || this.#framework === 'Fastify';
    return item.kind === 'answer' || item.kind === 'handler' || (item.kind === 'files' && method !== 'OPTIONS');
  }

  #isRoute({ item }: Node): boolean {
    // This is what Hono makes of `use` with a plain path.
    if (item.kind === 'route' && this.#framework === 'Hono')
      return item.method !== 'ALL' || item.rule !== undefined || /answer|fail/.test(item.does);
    return item.kind === 'route' || (item.kind === 'files' && this.#framework === 'Fastify');
  }

  /** What follows a middleware up to the first route, were it to pass the request on unchanged. */
  async #aheadOf({ node, method, path }: Step): Promise<{ ahead: Step[]; all: readonly Step[] }> {
    const { steps } = await this.#bare.ask({ method, path }, 'stranger', true);
    const later = withoutGuards(steps.slice(steps.findIndex((each) => each.node === node) + 1));
    const end = later.findIndex((each) => this.#isRoute(each.node));
    return { ahead: end < 0 ? later : later.slice(0, end + 1), all: steps };
  }

  /** What the app asks of the request as it was sent still holds after a rewrite or an override. */
  #hasMovedFromRule(sent: Sent, steps: readonly Step[]): boolean {
    const hasMoved = steps.some(({ method, path }) => method !== sent.method || tidy(path) !== sent.path);
    return hasMoved && this.#ofApp('most', undefined, sent).some(({ rule }) => rule !== 'open');
  }

  /** For the host's own 404. */
  #rankOfNothing(sent: Sent, steps: readonly Step[]): number {
    const asked = [sent.path, ...this.#rewrittenPaths].flatMap((path) =>
      [sent.method, sent.override ?? sent.method].map((method) => ({ method, path })),
    );
    const ofGuards = steps.flatMap(({ node: { item } }) => ('rule' in item && item.rule ? RANKS[item.rule] : []));
    return Math.max(
      1,
      ...ofGuards,
      ...asked.flatMap((each) => this.#ofApp('most', undefined, each)).map(({ rule }) => RANKS[rule]),
    );
  }

  #rank(bound: Bound, steps: readonly Step[], step: Step): number {
    const { node, method, path } = step;
    const own = node.item.kind === 'route' && node.item.rule ? [{ rule: node.item.rule }] : [];
    const passed = steps.slice(0, steps.indexOf(step)).filter(isGuard);
    const guards = [...own, ...passed.toReversed().flatMap((guard) => this.#ofGuard(bound, guard.node, node))];
    return Math.max(
      ...[path, tidy(path)].map((each) =>
        rankOf(bound, [...guards, ...this.#ofApp(bound, node, { method, path: each })]),
      ),
    );
  }

  #ofGuard(bound: Bound, guard: Node, node: Node): Reaching[] {
    const { rule } = guard.item as { rule: Rule };
    const isInside = guard.parent === undefined || lineOf(node).includes(guard.parent);
    const isSpelled = isUnder(node.path, guard.path);
    if (rule !== 'open') {
      // Koa and Hono run a router's middleware for its later siblings too.
      const mayHold = isInside || (bound === 'most' && this.#framework !== 'Express');
      return mayHold ? [{ rule, isHeld: bound === 'most' ? !isSpelled || !isInside : !isSpelled }] : [];
    }
    const opens =
      isSpelled && (isInside ? this.#opens(bound, guard, node) : bound === 'least' && this.#framework === 'Koa');
    return opens ? [{ rule }] : [];
  }

  /** A guard that opens, and that is directly followed by something mounted at its path, opens only that. */
  #opens(bound: Bound, guard: Node, node: Node): boolean {
    if (this.#framework === 'Fastify') return true;
    const after = guard.siblings.slice(guard.siblings.indexOf(guard) + 1);
    const end = after.findIndex(({ item }) => item.kind === 'route' || item.path !== guard.item.path);
    const mounted = (end < 0 ? after : after.slice(0, end)).filter(({ item }) => item.kind !== 'guard');
    // The row ends with a handler or a router, and no router follows a file server in it.
    const isRouter = ({ item }: Node): boolean => item.kind === 'router' && this.#framework === 'Express';
    const last = mounted.findIndex((each) => isRouter(each) || each.item.kind === 'handler');
    const upTo = last < 0 ? mounted : mounted.slice(0, last + 1);
    const hasFiles = upTo.some(({ item }) => item.kind === 'files');
    const row = guard.item.path === '' ? mounted.slice(0, 1) : upTo.filter((each) => !(hasFiles && isRouter(each)));
    const startsRouter = guard.parent !== undefined && guard.siblings[0] === guard && row[0]?.item.kind !== 'files';
    const isInRow = row.some((each) => lineOf(node).includes(each));
    if (this.#framework === 'Express') return row.length === 0 || isInRow;
    // These two copy a router's contents into its parent, so where a router begins and ends is not always known.
    if (bound === 'most')
      return after[0]?.item.kind === 'route' ? !after[0].path.includes('*') : after[0] === node && row[0] === node;
    const isPaired = row[0] !== undefined && row[0].item.kind !== 'router' && !startsRouter;
    const mayStartRouter = this.#framework === 'Koa' && guard.parent !== undefined && row[0]?.item.kind !== 'files';
    return !isPaired || mayStartRouter || isInRow || !this.#isRoute(node);
  }

  /** The `passOn` route and the area of a request. */
  #ofApp(bound: Bound, node: Node | undefined, { method, path }: Pick<Step, 'method' | 'path'>): Reaching[] {
    const written = node?.path ?? '';
    const asked = method === 'HEAD' ? 'GET' : method;
    const fitting = this.#policy.passOns.filter((each) => each.method === asked && fits(each.path, path));
    const areas = this.#policy.areas.filter((area) => `${path}/`.startsWith(`${area.path}/`));
    // The exemption of a literal path is not for a route that merely takes that path, if the host has one that spells it out.
    const isShadowed =
      node !== undefined && this.#isRoute(node) && !isLiteral(written) && this.#framework !== 'Fastify';
    if (bound === 'most' && isShadowed)
      return [...fitting, ...areas].flatMap(({ rule, path: own }) =>
        rule === 'open' ? [] : { rule, isHeld: own.includes('/', 1) || fitting.length > 0 || !isUnder(written, own) },
      );
    const route = fitting.find((each) => !each.path.includes('{')) ?? fitting[0];
    const hasOwnRoute = this.#nodes.some(
      ({ item, path: own }) => item.kind === 'route' && item.method === asked && own === route?.path,
    );
    const isMeantForAnother = isShadowed && hasOwnRoute && route?.rule === 'open' && !written.includes('*');
    return [
      ...(route === undefined || isMeantForAnother ? [] : [{ rule: route.rule, isHeld: true }]),
      ...areas.map(({ rule, path: own }) => ({
        rule,
        isHeld: !isUnder(written, own) && (bound === 'most' || route?.rule !== 'open'),
      })),
    ];
  }
}

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { runs } from '../../model/runs.js';
import { WIRINGS } from './laws/build.js';
import {
  type Framework,
  hosts,
  type Item,
  type Node,
  type Policy,
  policies,
  requests,
  requestsFor,
  type Sent,
  treeOf,
} from './laws/generate.js';
import { Model, RANKS, withoutGuards } from './laws/model.js';
import { type Result, Stage } from './laws/stage.js';

const FILES = mkdtempSync(join(tmpdir(), 'sluice-laws-'));
mkdirSync(join(FILES, 'a'));
for (const file of ['f.txt', 'a/f.txt']) writeFileSync(join(FILES, file), `the file ${file}`);
afterAll(() => rmSync(FILES, { recursive: true }));

const CALLERS = ['stranger', 'member', 'admin'] as const;
const NO_POLICY: Policy = { areas: [], passOns: [], isAsync: false };

interface Case {
  readonly stage: Stage;
  readonly framework: Framework;
  readonly items: readonly Item[];
  readonly nodes: readonly Node[];
  readonly policy: Policy;
  readonly sents: readonly Sent[];
}

const ranIn = ({ steps }: Pick<Result, 'steps'>): number[] => withoutGuards(steps).map(({ node }) => node.id);
const seen = (result: Result) => ({ status: result.status, text: result.text, ran: ranIn(result) });
const label = (sent: Sent, caller: string): string => `${JSON.stringify(sent)} of the ${caller}`;

// FC_RUNS can ask for any number of runs, and each request has a time limit of its own.
describe.each(Object.entries(WIRINGS))('%s', { timeout: 0 }, (_, wirings) => {
  function forAll(share: number, holds: (given: Case) => Promise<void>): Promise<void> {
    const names = fc.constantFrom(...wirings.map(({ name }) => name));
    const property = fc.asyncProperty(names, hosts, policies, requests, async (name, items, policy, sents) => {
      const wiring = wirings.find((each) => each.name === name) as (typeof wirings)[number];
      const { framework } = wiring;
      const stage = new Stage(wiring, FILES);
      try {
        const nodes = treeOf(items, framework);
        await holds({ stage, framework, items, nodes, policy, sents: [...sents, ...requestsFor(nodes)] });
      } catch (error) {
        // These cannot start: an area that looks misspelt, a role after all its routes, and nested middleware under a
        // variable, which @koa/router rejects.
        fc.pre(!/MISSPELT_AREA|LATE_GUARD|Unexpected \( at index/.test(String(error)));
        throw error;
      } finally {
        stage.close();
      }
    });
    return fc.assert(property, runs(share));
  }

  test('laws 1 and 2: a handler runs for all whom the rules on its way admit, and for nobody whom its own keep out', () =>
    forAll(0.4, async ({ stage, framework, nodes, policy, sents }) => {
      const [bare, site] = [await stage.bare(nodes), await stage.guarded(nodes, policy)];
      const model = new Model(framework, nodes, policy, bare);
      for (const sent of sents) {
        const own = await bare.ask(sent);
        const steps = withoutGuards(own.steps);
        const toPass = await model.toPass(sent, own);
        for (const caller of CALLERS) {
          const [got, rank, who] = [await site.ask(sent, caller), RANKS[caller], label(sent, caller)];
          const ran = steps.slice(0, got.steps.length);
          expect(ranIn(got), who).toEqual(ranIn({ steps: ran }));
          for (const step of ran)
            expect(rank, `${who} ran ${step.node.id}`).toBeGreaterThanOrEqual(await model.toRun(sent, own.steps, step));
          const last = ran.at(-1);
          if (last !== undefined && got.status === 200 && sent.method !== 'OPTIONS')
            expect(rank, `${who} read ${last.node.id}`).toBeGreaterThanOrEqual(await model.toRead(own.steps, last));
          const isTurnedAway = rank < toPass && got.status === (caller === 'stranger' ? 401 : 403);
          if (!isTurnedAway && !model.mayRefuse(sent, own, got.status === 204 ? 405 : got.status))
            expect(seen(got), who).toEqual(seen(own));
        }
      }
    }));

  test('law 3: a guard with no Sluice in front is a 500, and nothing behind it runs', () =>
    forAll(0.1, async ({ stage, nodes, sents }) => {
      const [bare, site] = [await stage.bare(nodes), await stage.unwired(nodes)];
      for (const sent of sents) {
        const [own, got] = [await bare.ask(sent), await site.ask(sent, 'admin')];
        const guardAt = own.steps.findIndex(({ node: { item } }) => 'rule' in item && item.rule !== undefined);
        const refused = { status: 500, ran: ranIn({ steps: own.steps.slice(0, guardAt) }) };
        expect(seen(got), label(sent, 'admin')).toMatchObject(guardAt < 0 ? seen(own) : refused);
      }
    }));

  test('law 3: with a role that nothing enforces, the host does not start, or runs nothing', () =>
    forAll(0.05, async ({ stage, framework, items, sents }) => {
      const closed: Item = { kind: 'route', path: '/closed', method: 'GET', rule: 'admin', does: 'answer' };
      const nodes = treeOf([...items, { kind: 'router', path: '/c', items: [closed] }], framework);
      const site = await stage.guarded(nodes, NO_POLICY, 'forgetful').catch(String);
      if (typeof site === 'string') return expect(site).toContain('UNHEEDED_BINDING');
      for (const sent of sents.filter(({ path }) => !/%E0|\.\./.test(path)))
        expect(seen(await site.ask(sent, 'admin'))).toMatchObject({ status: 500, ran: [] });
    }));

  test('law 4: a rule for DELETE changes no other method', () =>
    forAll(0.15, async ({ stage, framework, items, nodes, policy, sents }) => {
      const without = (own: readonly Item[]): Item[] =>
        own.map((item) => {
          if (item.kind === 'router') return { ...item, items: without(item.items) };
          return item.kind === 'route' && item.method === 'DELETE' ? { ...item, rule: undefined } : item;
        });
      const passOns = policy.passOns.filter(({ method }) => method !== 'DELETE');
      const [bare, site] = [await stage.bare(nodes), await stage.guarded(nodes, policy)];
      const other = await stage.guarded(treeOf(without(items), framework), { ...policy, passOns });
      const model = new Model(framework, nodes, policy, bare);
      for (const sent of sents.filter(
        ({ method, override, isPreflight }) => method !== 'DELETE' && !override && !isPreflight,
      )) {
        // What cannot tell methods apart is closed to them all by a passOn route (R50).
        if (passOns.length < policy.passOns.length && !model.isAllRoutes((await bare.ask(sent)).steps)) continue;
        for (const caller of CALLERS) {
          const [got, wanted] = [await site.ask(sent, caller), await other.ask(sent, caller)];
          expect([got.status, got.text], label(sent, caller)).toEqual([wanted.status, wanted.text]);
        }
      }
    }));

  test("law 5: under reportOnly each answer is the host's own, and each refusal is reported", () =>
    forAll(0.2, async ({ stage, nodes, policy, sents }) => {
      const [bare, enforcing] = [await stage.bare(nodes), await stage.guarded(nodes, policy)];
      const site = await stage.guarded(nodes, policy, 'reporting');
      for (const sent of sents) {
        const own = await bare.ask(sent);
        for (const caller of CALLERS) {
          const [got, enforced] = [await site.ask(sent, caller), await enforcing.ask(sent, caller)];
          const reported = got.wouldRefuse.map(({ status }) => status);
          expect(seen(got), label(sent, caller)).toEqual(seen(own));
          if (enforced.status !== own.status) expect(reported, label(sent, caller)).toContain(enforced.status);
          else if (own.status === 200) expect(reported, label(sent, caller)).toEqual([]);
        }
      }
    }));
});

// The page's only script, which is copied into it and so can import nothing. It shows, hides and clones what is there.

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

const search = byId<HTMLInputElement>('search');
const onlyUnguarded = byId<HTMLInputElement>('unguarded');
const counter = byId('count');
const total = counter.textContent;
const body = document.querySelector('tbody') as HTMLTableSectionElement;
const rows = [...body.rows];
const buttonOf = (row: HTMLTableRowElement): HTMLButtonElement => row.querySelector('button') as HTMLButtonElement;

const STEPS = new Map(
  Object.entries({ ArrowDown: 1, ArrowUp: -1, PageDown: 15, PageUp: -15, End: Infinity, Home: -Infinity }),
);

const METHODS = new Set(['get', 'head', 'post', 'put', 'patch', 'delete', 'options']);
const RESULTS = new Set(['refused', 'reached', 'unknown']);
/** A word, or "guarded by" with the names after it. */
const TERM = /\bguarded\s+by\s+(?:\S+,\s+)*\S+|\S+/g;

let shown = rows;
let chosen: HTMLTableRowElement | undefined;

/** Only the chosen row is a tab stop, so that Tab gets past a thousand routes at once. */
function choose(row: HTMLTableRowElement | undefined): void {
  if (chosen !== undefined) {
    chosen.removeAttribute('aria-current');
    buttonOf(chosen).tabIndex = -1;
  }
  chosen = row;
  if (row === undefined) return byId('detail').replaceChildren();
  row.setAttribute('aria-current', 'true');
  buttonOf(row).tabIndex = 0;
  const route = byId<HTMLTemplateElement>(`route-${rows.indexOf(row)}`);
  const chain = route.dataset.chain === undefined ? [] : [byId<HTMLTemplateElement>(route.dataset.chain)];
  byId('detail').replaceChildren(...[route, ...chain].map(({ content }) => content.cloneNode(true)));
  completeNotRun(byId('detail'));
  byId('detail').scrollTop = 0;
}

/** The filters that run only elsewhere are stored once, or a thousand routes with one each would need a million entries. */
function completeNotRun(panel: HTMLElement): void {
  const list = panel.querySelector('.not-run dl');
  if (list === null) return;
  const named = new Set(Array.from(panel.querySelectorAll('dt'), (term) => term.textContent));
  for (const term of byId<HTMLTemplateElement>('elsewhere').content.querySelectorAll('dt')) {
    if (!named.has(term.textContent)) list.append(term.cloneNode(true), (term.nextSibling as Node).cloneNode(true));
  }
  if (list.childElementCount === 0) list.parentElement?.remove();
}

/** A method, a scan's result, "guarded" and "unguarded" mean just that, and are not looked for inside other words. */
function hasTerm({ dataset, classList }: HTMLTableRowElement, term: string): boolean {
  const { method, result, guards = '', words = '' } = dataset;
  if (METHODS.has(term)) return method === term || method === '*' || method === 'use';
  if (RESULTS.has(term) && result !== undefined) return result === term;
  if (term === 'unguarded') return classList.contains('unguarded');
  if (!/^guarded(?:\s|$)/.test(term)) return words.includes(term);
  const names = term.split(/[\s,]+/).slice(2);
  return guards !== '' && names.every((name) => guards.includes(name));
}

/** On an upright phone the panel takes the routes' room, so there it shows only when asked for. */
function showPanel(isShown: boolean): void {
  document.body.classList.toggle('reading', isShown);
}

function goTo(row: HTMLTableRowElement | undefined): void {
  if (row === undefined) return;
  choose(row);
  showPanel(true);
  buttonOf(row).focus({ preventScroll: true });
  buttonOf(row).scrollIntoView({ block: 'nearest' });
}

function narrow(): void {
  const terms = search.value.toLowerCase().match(TERM) ?? [];
  const fits = (row: HTMLTableRowElement): boolean =>
    (!onlyUnguarded.checked || row.matches('.unguarded, .doubtful')) && terms.every((term) => hasTerm(row, term));
  for (const row of rows) row.hidden = !fits(row);
  shown = rows.filter((row) => !row.hidden);
  // The row for requests that take no route is not counted.
  const routes = shown.filter((row) => row.dataset.method !== undefined).length;
  counter.textContent = shown.length === rows.length ? total : `${routes.toLocaleString('en')} of ${total}`;
  byId('nothing').hidden = shown.length > 0;
  if (chosen === undefined || chosen.hidden) choose(shown[0]);
  if (chosen !== undefined) buttonOf(chosen).scrollIntoView({ block: 'nearest' });
}

byId('close').addEventListener('click', () => {
  showPanel(false);
  if (chosen !== undefined) buttonOf(chosen).focus({ preventScroll: true });
});
search.addEventListener('focus', () => showPanel(false));
search.addEventListener('input', narrow);
onlyUnguarded.addEventListener('change', narrow);
// After Back, a browser restores the controls later than this script runs, and fires no event on them.
window.addEventListener('pageshow', () => setTimeout(narrow));

search.addEventListener('keydown', (event) => {
  if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
  event.preventDefault();
  goTo(chosen);
});

body.addEventListener('click', (event) => goTo((event.target as Element).closest('tr') ?? undefined));

body.addEventListener('keydown', (event) => {
  const step = STEPS.get(event.key);
  if (step === undefined || chosen === undefined || event.altKey) return;
  event.preventDefault();
  goTo(shown[Math.max(0, Math.min(shown.length - 1, shown.indexOf(chosen) + step))]);
});

document.addEventListener('keydown', (event) => {
  if (event.key === 'Escape') {
    search.value = '';
    narrow();
  } else if (event.key === '/' && event.target !== search) {
    event.preventDefault();
    search.focus();
    search.select();
  }
});

narrow();

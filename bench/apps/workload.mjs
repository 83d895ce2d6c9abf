// What every contender of the guarded API shares: its data, its request and the answer that it must give.

const ROUTES = 200;
export const users = new Map([
  ['k1', { name: 'ada', roles: ['reader'] }],
  ['k2', { name: 'eve', roles: [] }],
]);
export const UNAUTHORIZED = { error: 'unauthorized' };
export const FORBIDDEN = { error: 'forbidden' };
export const NOT_FOUND = { type: 'about:blank', title: 'Not Found', status: 404 };

let lastId = 0;
export const nextId = () => `${++lastId}`;

export const prefixes = (count = ROUTES) => Array.from({ length: count }, (_, index) => `/r${index}/items`);

/** What Chrome sends with a `fetch` to its own site. */
export const BROWSER = {
  'user-agent': 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36',
  accept: '*/*',
  'accept-encoding': 'gzip, deflate, br, zstd',
  'accept-language': 'en-GB,en;q=0.9',
  referer: 'https://app.example.com/',
  'sec-ch-ua': '"Chromium";v="140", "Not=A?Brand";v="24", "Google Chrome";v="140"',
  'sec-ch-ua-mobile': '?0',
  'sec-ch-ua-platform': '"Linux"',
  'sec-fetch-dest': 'empty',
  'sec-fetch-mode': 'cors',
  'sec-fetch-site': 'same-site',
};

const KEYED = { 'x-api-key': 'k1', 'x-tenant': 't1' };
const ALWAYS = { 'x-request-id': /./, 'access-control-allow-origin': /^\*$/, 'x-node': /^n1$/, 'x-cluster': /^c1$/ };
const OK = { ...ALWAYS, 'cache-control': /^no-store$/, 'content-type': /^application\/json/ };
const ITEM = { id: '42', user: 'ada', tenant: 't1' };
const ORDER = { lines: Array.from({ length: 22 }, (_, line) => ({ line, sku: `book-${1000 + line}`, quantity: 2 })) };

export const item = (path = '/r137/items/42') => ({ path, headers: KEYED, status: 200, expected: OK, answer: ITEM });

export const requests = {
  item: item(),
  rewritten: item('/v1/r7/items/42'),
  unauthorized: { path: '/r137/items/42', headers: {}, status: 401, expected: ALWAYS, answer: UNAUTHORIZED },
  forbidden: { path: '/r7/items/42', headers: { 'x-api-key': 'k2' }, status: 403, expected: ALWAYS, answer: FORBIDDEN },
  missing: { path: '/r137/nothing/42', headers: KEYED, status: 404, expected: ALWAYS, answer: NOT_FOUND },
  echo: {
    method: 'POST',
    path: '/echo',
    headers: { ...KEYED, 'content-type': 'application/json' },
    body: JSON.stringify(ORDER),
    status: 200,
    expected: OK,
    answer: ORDER,
  },
};

/** Asked of every contender before it is timed, so that none can leave a step out. */
export const PROOFS = [requests.rewritten, { ...requests.unauthorized, path: '/r7/items/42' }, requests.forbidden];

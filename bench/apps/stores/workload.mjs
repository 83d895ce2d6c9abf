const book = (id) => ({ id, title: `The title of book ${id}`, author: `Author ${id % 97}`, tags: ['fiction', 'used'] });

/** About 100 kB as JSON. */
export const BOOKS = Array.from({ length: 1140 }, (_, id) => book(id));
export const PAGE = JSON.stringify(BOOKS);
export const JSON_TYPE = 'application/json; charset=utf-8';
export const LIFETIME = 'max-age=3600';
export const ORDER = { book: 42, copies: 2, address: '221B Baker Street, London', note: 'Leave it with Mrs Hudson.' };
export const QUOTA = { limit: 1e9, windowMs: 60_000 };
/** With the default of a day, new keys at this rate would fill the memory in seconds. */
export const KEY_TTL_MS = 2000;

import { cache } from '@sluice/filters/cache';
import { expect, test } from 'vitest';
import { bodies, counting, textStore } from './cache-support.js';
import { inProcess } from './support.js';

function runsFor(name: string, values: (string | undefined)[], store = textStore()) {
  const call = inProcess([cache({ store })], [counting({ 'cache-control': 'max-age=60', vary: name })]);
  return bodies(call, ...values.map((value) => ({ headers: value === undefined ? {} : { [name]: value } })));
}

test.each([
  ['accept-encoding', 'gzip, deflate, br', 'GZIP,deflate ,, br'],
  ['accept-language', 'en-US,en;q=0.9', 'en-us, EN ; Q=0.9'],
  ['accept', 'application/json,*/*;q=0.8', 'Application/JSON, */*; q=0.8'],
  ['accept-charset', 'utf-8', 'UTF-8'],
])('the response for %s: %j also answers %j, but never the other way round', async (name, usual, other) => {
  expect(await runsFor(name, [usual, other])).toEqual(['run 1', 'run 1']);
  expect(await runsFor(name, [other, usual, other, usual])).toEqual(['run 1', 'run 2', 'run 1', 'run 2']);
});

test.each([
  ['accept-language', 'de,en', 'en,de'],
  ['accept-language', 'de,en', 'de,en;q=0'],
  ['accept-language', 'de', 'd e'],
  ['accept-encoding', '', undefined],
  ['accept-encoding', undefined, ''],
  ['accept', 'text/html', 'text/html;level=1'],
  ['accept', 'a/b;v="x,y"', 'a/b;v="X, y"'],
  ['x-tenant', 'a,b', 'A,B'],
  ['x-tenant', 'a,b', 'a, b'],
])('the response for %s: %j does not answer %j', async (name, first, second) => {
  expect(await runsFor(name, [first, second])).toEqual(['run 1', 'run 2']);
});

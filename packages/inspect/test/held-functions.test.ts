// The ways by which a check can reach a helper.

import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { helpersOf } from '../src/audit/helpers.js';

const [yes, no] = [() => true, () => false];
/** The check's own source is the same for every value. */
const may = (rules) => helpersOf((user) => rules.may(user));
const any = (rules) => helpersOf((user) => rules[user.action](user));

class Yes {
  may() {
    return true;
  }
}
class No {
  may() {
    return false;
  }
}
const extending = (Base) =>
  new (class extends Base {
    may() {
      return super.may();
    }
  })();
class Service {
  #repo;
  constructor(repo) {
    this.#repo = repo;
  }
  may() {
    return this.#repo.may();
  }
}
class PrivateYes {
  may() {
    return this.#owns();
  }
  #owns() {
    return true;
  }
}
class PrivateNo {
  may() {
    return this.#owns();
  }
  #owns() {
    return false;
  }
}
const giving = (policy) => helpersOf(() => ((get) => get().may())(() => policy));
const withoutNames = (helpers: string[]) => helpers.map((each) => each.replace(/^function \S+/, ''));

test.each([
  ['a private method', () => [may(new PrivateYes()), may(new PrivateNo())]],
  ['a private field', () => [may(new Service({ may: yes })), may(new Service({ may: no }))]],
  ['super', () => [may(extending(Yes)), may(extending(No))]],
  ['a computed method', () => [any(new Yes()), any(new No())]],
  ['a list of rules', () => [any([{ test: yes }]), any([{ test: no }])]],
  ['a table of tables', () => [any({ doc: { read: yes } }), any({ doc: { read: no } })]],
  ['what a function returns', () => [giving(new Yes()), giving(new No())]],
  ['promisify', () => [may({ may: promisify(yes) }), may({ may: promisify(no) })]],
  ['swapped values', () => [any({ read: yes, write: no }), any({ read: no, write: yes })]],
  ['swapped keys', () => [any({ read: yes, write: no }), any({ write: yes, read: no })]],
])('a change shows behind %s', (_, both) => {
  const [before, after] = both().map(withoutNames);
  expect(before).not.toEqual(after);
});

test('moved lines and the length of a list of like things are no change', () => {
  expect(any({ read: yes, write: no })).toEqual(any({ write: no, read: yes }));
  expect(any([new Yes(), 'ada'])).toEqual(any([new Yes(), new Yes()]));
});

test('a computed key is stored neither as a name nor as a position', () => {
  const token = ['hu', 'sh'].join('');
  expect(any({ [token]: () => true })).toEqual([
    expect.stringMatching(/^function \(anonymous\) #[\da-f]{16} at rules\[0\]$/),
  ]);
});

test('a Proxy that throws, and a table that holds itself, stop nothing', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const table: Record<string, unknown> = { proxy, yes };
  table.self = table;
  expect([may(proxy), any(proxy)]).toEqual([[], []]);
  expect(any(table)).toContainEqual(expect.stringMatching(/ at rules\[2\]$/));
});

test.each([
  [{ read: yes }, { read: yes, remove: yes }],
  [
    { read: yes, write: null },
    { read: yes, write: yes },
  ],
  [
    { admin: new Yes(), guest: new No(), member: new No() },
    { admin: new Yes(), guest: new Yes(), member: new No() },
  ],
  [
    { b: yes, c: false },
    { b: false, c: yes },
  ],
])('a table that gains or moves a function is another: %#', (before, after) => {
  expect(any(after)).not.toEqual(any(before));
});

test('the number and the order of instances are data', () => {
  expect(any([new No(), new Yes(), new Yes()])).toEqual(any([new Yes(), new No()]));
  expect(any([new Yes(), new No()])).not.toEqual(any([new Yes()]));
});

test("a constructor function brings in its prototype's methods", () => {
  const typeWith = (owns) => Object.assign(function Type() {}, { prototype: { owns } });
  expect(any(typeWith(yes))).not.toEqual(any(typeWith(no)));
});

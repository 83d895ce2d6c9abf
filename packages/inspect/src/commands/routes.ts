import type { AreaDescription, ChainDescription, HookName } from '@sluice/core';
import { type Audit, ownRow, type Row } from '../audit/audit.js';
import { WAY_IN, WAY_OUT } from '../audit/hooks.js';
import { plainChain, plainRoute } from '../audit/policy.js';
import { hostName } from '../audit/variants.js';
import { bindingsText, bindingText, guardText, hostText, mediaText, ownName, reportOnlyText } from '../audit/words.js';
import { bad, faint, good, type Line, type Span, strong } from '../base/lines.js';
import { table } from '../base/table.js';
import { count } from '../base/words.js';
import { auditFor, entryOf, HOST_ROUTES, notExaminedLines, withFaults } from './auditing.js';
import type { Command } from './command.js';

export const routes: Command = {
  name: 'routes',
  operands: [],
  summary: 'List each route with who may call it, and its filters in running order.',
  example: 'sluice routes src/app.ts',
  flags: HOST_ROUTES,
  async run(app, input, crashReport) {
    const audit = await auditFor(app, input, crashReport);
    const { policy, rows, notExamined } = audit;
    const blocks = [
      ...rows.map((row) => ({ head: routeHead(row), below: chainLines(row) })),
      ...policy.areas.map((area) => ({ head: areaHead(area), below: [] })),
      { head: [strong('no route'), '', faint('404, 405 and the like')], below: chainLines(policy.unmatched) },
    ];
    const heads = table(blocks.map(({ head }) => head));
    const total = `${count(rows.length, 'route')}, ${rows.filter(({ unguarded }) => unguarded).length} unguarded.`;
    return withFaults(audit.faults, {
      data: dataOf(audit),
      lines: [
        ...blocks.flatMap(({ below }, at) => [heads[at] as Line, ...below]),
        [],
        [total],
        ...notExaminedLines(notExamined),
      ],
    });
  },
};

function dataOf({ policy, rows, seesHost, notExamined }: Audit): object {
  return {
    ...policy,
    routes: policy.routes.map((route) => ({ ...plainRoute(route), who: ownRow(route).who })),
    unmatched: plainChain(policy.unmatched),
    ...(seesHost && { hostRoutes: rows.filter(({ hostRoute }) => hostRoute).map(entryOf) }),
    notExamined,
  };
}

function routeHead(row: Row): Span[] {
  const notes = [
    bindingsText(row),
    hostText(row),
    mediaText(row),
    row.hostRoute ? '' : ownName(row),
    reportOnlyText(row),
  ];
  const guard = (row.unguarded ? bad : good)(guardText(row));
  return [strong(hostName(row)), row.who, guard, notes.filter(Boolean).join('; ')];
}

function areaHead({ path, bindings, filters }: AreaDescription): Span[] {
  const given = [...bindings.map(bindingText), ...filters.map((name) => `the filter ${name}`)];
  return [strong(`area ${path}`), '', faint('gives its routes'), given.join(', ') || 'nothing'];
}

function chainLines({ hooks }: ChainDescription): Line[] {
  const line = (label: string, kinds: readonly HookName[]): Line[] => {
    const used = kinds.filter((kind) => hooks[kind].length > 0);
    const phases = used.flatMap((kind, at) => [faint(`${at === 0 ? label : ' → '}${kind}: `), hooks[kind].join(', ')]);
    return used.length === 0 ? [] : [phases];
  };
  return [...line('  in   ', WAY_IN), ...line('  out  ', WAY_OUT)];
}

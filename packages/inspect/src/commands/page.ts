import { write } from '../base/files.js';
import { count } from '../base/words.js';
import { pageOf } from '../page/document.js';
import { auditFor, HOST_ROUTES, notExaminedLines, withFaults } from './auditing.js';
import { type Command, valuesOf } from './command.js';

export const page: Command = {
  name: 'page',
  operands: [],
  summary: 'Write one self-contained web page of all routes and filters.',
  example: 'sluice page src/app.ts -o chains.html',
  flags: { output: { short: 'o', takes: 'FILE', help: 'Where to write it. Default: chains.html.' }, ...HOST_ROUTES },
  async run(app, input, crashReport) {
    const [file = 'chains.html'] = valuesOf(input, 'output');
    const audit = await auditFor(app, input, crashReport);
    await write(file, await pageOf(audit, input.file));
    const { rows, notExamined } = audit;
    const unguarded = rows.filter((row) => row.unguarded).length;
    return withFaults(audit.faults, {
      data: { file, routes: rows.length, unguarded },
      lines: [
        [`Wrote ${file}: ${count(rows.length, 'route')}, ${unguarded} unguarded.`],
        ...notExaminedLines(notExamined),
      ],
    });
  },
};

import { dirname } from 'node:path';
import type { App } from '@sluice/core';
import { type Audit, auditOf, UNSEEN_HOST } from '../audit/audit.js';
import { policyOf } from '../audit/policy.js';
import { Failure } from '../base/failure.js';
import type { Warn } from '../base/fields.js';
import { pathOf, readText, write } from '../base/files.js';
import { bad, good, type Line, strong, warning } from '../base/lines.js';
import { count } from '../base/words.js';
import { assertFollowed, readHostDocument } from '../documents/host-document.js';
import { parseDocument } from '../documents/read.js';
import { differences } from '../documents/stale.js';
import { editedJson, editedYaml, isYamlName, textOf } from '../documents/text.js';
import { isModule, loadHost } from '../hosts/load.js';
import { documentOf } from '../openapi/document.js';
import { asDeclaredRoutes } from '../openapi/host-routes.js';
import { compareSecurity, type Disagreement } from '../openapi/host-security.js';
import { assertNoFaults, NO_GUARDS, notExaminedLines, withFaults } from './auditing.js';
import { type Command, type Report, valuesOf } from './command.js';
import { hostFor } from './host-choice.js';

interface Made {
  readonly text: string;
  readonly isYaml: boolean;
  readonly operations: number;
  readonly open: number;
  readonly disagreements: readonly Disagreement[];
  readonly notExamined: readonly string[];
}

const RELATIVE_REFERENCE = /\$ref["']?:\s*["']?(?![a-z]+:)[\w.]/;

export const openapi: Command = {
  name: 'openapi',
  operands: [],
  summary: 'Write OpenAPI 3.1, with the security that the chains enforce.',
  example: 'sluice openapi src/app.ts -o openapi.json --check',
  flags: {
    output: { short: 'o', takes: 'FILE', help: 'Where to write it, as JSON or YAML. Default: standard output.' },
    check: { help: 'Write nothing, and exit 1 if the file (by default openapi.json) says otherwise.' },
    'host-routes': {
      takes: 'FILE',
      repeats: true,
      help: 'A module that exports the host, its own OpenAPI document to write back or check, or both.',
    },
    ...NO_GUARDS,
  },
  async run(app, input, crashReport) {
    const [output] = valuesOf(input, 'output');
    const files = valuesOf(input, 'host-routes');
    const [host, ...moreDocuments] = files.filter((file) => !isModule(file));
    if (moreDocuments.length > 0 || files.filter(isModule).length > 1)
      throw new Failure('--host-routes takes one module and one OpenAPI document at most.');
    const listing = await hostFor(app, input, crashReport, { isVerdict: true, readsDocument: true });
    const ofModule = listing?.guarded && auditOf(app, listing);
    if (ofModule !== undefined && !input.flags.check) assertNoFaults(ofModule);
    const warnings = new Set<string>();
    const warn: Warn = (text) => warnings.add(text);
    crashReport.ifStuck('The document was not finished');
    const made =
      host === undefined ? await ofApp(app, ofModule, output, warn) : await ofHost(app, ofModule, host, output, warn);

    let report: Report;
    if (!input.flags.check) report = await written(made, output);
    else if (host !== undefined && pathOf(output ?? host) === pathOf(host)) report = checkClaims(made, host);
    else report = await checkStored(made, output ?? 'openapi.json');

    const { operations, open, disagreements, notExamined } = made;
    return withFaults(ofModule?.faults ?? [], {
      ...report,
      data: { ...report.data, operations, open, disagreements, warnings: [...warnings], notExamined },
      lines: [
        ...[...warnings].map((text) => [warning('warning'), `  ${text}`]),
        ...report.lines,
        ...notExaminedLines(notExamined),
      ],
    });
  },
};

async function ofApp(app: App, ofModule: Audit | undefined, output: string | undefined, warn: Warn): Promise<Made> {
  const policy = ofModule ? { ...ofModule.policy, routes: asDeclaredRoutes(ofModule, warn) } : policyOf(app);
  const { document, ...rest } = await documentOf(policy, warn);
  const unseen = ofModule
    ? ["what the host's middleware answers", ...ofModule.notExamined]
    : app.host
      ? [UNSEEN_HOST]
      : [];
  const notExamined = [...rest.notExamined, ...unseen];
  const isYaml = isYamlName(output ?? '');
  return { ...rest, notExamined, isYaml, text: await textOf(document, isYaml), disagreements: [] };
}

async function ofHost(
  app: App,
  ofModule: Audit | undefined,
  file: string,
  output: string | undefined,
  warn: Warn,
): Promise<Made> {
  const audit = auditOf(app, await loadHost(file, app));
  const read = await readHostDocument(file);
  assertFollowed(file, read.unfollowed);
  const given = read.text;
  const isYaml = !given.trimStart().startsWith('{') || isYamlName(file);
  if (output !== undefined && (isYaml ? /\.json$/i.test(output) : isYamlName(output))) {
    throw new Failure(`${file} is written back as ${isYaml ? 'YAML' : 'JSON'}, so give -o a name that says so.`);
  }
  const { edits, notExamined, ...rest } = compareSecurity(audit, ofModule, file, read, warn);
  const text = isYaml ? await editedYaml(given, edits, warn) : editedJson(given, edits);
  if (output !== undefined && dirname(pathOf(output)) !== dirname(pathOf(file)) && RELATIVE_REFERENCE.test(text)) {
    warn(`${output} refers to other files by their paths from ${file}. Write it to the same folder, or bundle it.`);
  }
  return { ...rest, isYaml, text, notExamined: [...notExamined, ...(ofModule ?? audit).notExamined] };
}

function countText({ operations, open }: Made): string {
  return `${count(operations, 'operation')}, ${open} open`;
}

function disagreementLines({ disagreements }: Made, verb: string): Line[] {
  return disagreements.map(({ operation, claimed, enforced }) => [
    strong(operation),
    `  the document ${verb} ${claimed}; Sluice enforces ${enforced === 'open' ? 'nothing' : enforced}`,
  ]);
}

async function written(made: Made, file: string | undefined): Promise<Report> {
  const lines = disagreementLines(made, 'said');
  if (file === undefined) {
    const document = await parseDocument(made.isYaml ? 'output.yaml' : 'output.json', made.text);
    return { output: made.text, lines: [...lines, [`${countText(made)}.`]], data: { file: null, document } };
  }
  const before = (await readText(file)) ?? '';
  // Loose enough for a file with the marks of a merge conflict.
  if (before.trim() !== '' && !/\bopenapi["']?\s*:\s*["']?3/.test(before)) {
    throw new Failure(`${file} is no OpenAPI 3 document, so it is not written over. Name another file, or delete it.`);
  }
  await write(file, made.text);
  return { lines: [...lines, [`Wrote ${file}: ${countText(made)}.`]], data: { file } };
}

function checkClaims(made: Made, file: string): Report {
  const { length } = made.disagreements;
  const verdict: Line =
    length === 0
      ? [good(`${file} claims what Sluice enforces: ${countText(made)}.`)]
      : [
          bad(`${file} claims otherwise for ${length} of ${count(made.operations, 'operation')}.`),
          ' Mend the policy, or write the document back with -o.',
        ];
  return { hasFindings: length > 0, lines: [...disagreementLines(made, 'says'), verdict], data: { file } };
}

async function checkStored(made: Made, file: string): Promise<Report> {
  const stored = await readText(file);
  if (stored === undefined) throw new Failure(`There is no file ${file} to check. Write it with -o, without --check.`);
  const stale = differences(await parseDocument(file, stored), await parseDocument(file, made.text));
  const verdict: Line =
    stale.length === 0
      ? [good(`${file} is up to date: ${countText(made)}.`)]
      : [`${file} is out of date. To write it anew, run again with -o and without --check.`];
  return {
    hasFindings: stale.length > 0,
    lines: [...stale.map((place) => [bad('differs'), `  ${place}`]), verdict],
    data: { file, differences: stale },
  };
}

import type { Step } from '@sluice/core';
import { identityOf } from '../audit/policy.js';
import { routeText } from '../audit/words.js';
import { Failure, inOneLine } from '../base/failure.js';
import { bad, faint, good, type Line, type Span, strong, warning } from '../base/lines.js';
import { table } from '../base/table.js';
import { count, statusText } from '../base/words.js';
import { maskingFor, type Masking, NO_MASKING } from '../trace/secrets.js';
import { type Exchange, send } from '../trace/send.js';
import { notExaminedLines } from './auditing.js';
import { type Command, valuesOf } from './command.js';
import { readRequest } from './request.js';

/** A step as it may be shown. */
interface Shown extends Omit<Step, 'error' | 'wouldRefuse'> {
  readonly error?: string;
  readonly wouldRefuse?: { readonly status: number; readonly error?: string };
}

const GUARDS_NOT_RUN =
  'the host. A trace does not run the guards beside its routes, so a real request may fare otherwise. sluice explain shows them';

export const trace: Command = {
  name: 'trace',
  operands: ['METHOD', 'PATH'],
  summary: 'Really send a request, without a socket, and show each step.',
  example: "sluice trace src/app.ts GET /books -H 'x-api-key: demo'",
  flags: {
    header: { short: 'H', takes: "'NAME: VALUE'", repeats: true, help: 'A header to send.' },
    data: { short: 'd', takes: 'BODY', help: 'A body to send: as JSON if it starts with { or [, else as a form.' },
    reveal: { help: 'Show the body and all header values, and hide nothing that was sent.' },
  },
  async run(app, input, { ifStuck, maskWith }) {
    const request = readRequest(input);
    const [body] = valuesOf(input, 'data');
    const masking = input.flags.reveal ? NO_MASKING : maskingFor(request, body);
    maskWith(masking.mask);
    ifStuck("The app's start hooks did not finish");
    await app.start().catch((error: unknown) => {
      throw new Failure(`The app in ${input.file} could not start: ${inOneLine(error)}`);
    });
    ifStuck('The first step of the request did not finish');
    const seen = await send(app, request, body, (step) => {
      ifStuck(`The request got no further than ${stepText(step)}`);
    });
    ifStuck("The app's stop hooks did not finish");
    await app.stop().catch((error: unknown) => {
      console.error(`The app could not stop: ${inOneLine(error, masking.mask)}`);
    });

    const steps = seen.steps.map(
      ({ error, wouldRefuse, ...step }): Shown => ({
        ...step,
        ms: Number(step.ms.toFixed(3)),
        ...(step.result === 'threw' && { error: inOneLine(error, masking.mask) }),
        ...(wouldRefuse && {
          wouldRefuse: {
            status: wouldRefuse.status,
            ...('error' in wouldRefuse && { error: inOneLine(wouldRefuse.error, masking.mask) }),
          },
        }),
      }),
    );
    const response = responseOf(seen, masking);
    const route = seen.request?.route;
    const notExamined = app.host && !steps.some(({ hook }) => hook === 'handler') ? [GUARDS_NOT_RUN] : [];
    return {
      data: {
        route: route === undefined ? null : { ...identityOf(route), name: route.name },
        steps,
        response,
        notExamined,
      },
      lines: [
        [`${request.method} ${request.path} took `, route === undefined ? 'no route' : strong(routeText(route)), '.'],
        [],
        ...table(steps.map(stepRow), '  '),
        ...(steps.length > 0 ? [[]] : []),
        [(seen.status < 400 ? good : bad)(statusText(seen.status)), verdict(steps)],
        ...responseLines(response),
        ...(notExamined.length > 0 ? [[], ...notExaminedLines(notExamined)] : []),
      ],
    };
  },
};

interface ShownResponse {
  readonly status: number;
  readonly headers: readonly (readonly [name: string, value: string])[];
  readonly bytes: number;
  readonly body: string | null;
  readonly ended: Exchange['ended'];
  readonly error?: string;
}

function responseOf(seen: Exchange, masking: Masking): ShownResponse {
  const { status, headers, bytes, ended, error } = seen;
  return {
    status,
    headers: [...headers].map(([name, value]) => [name, masking.header(name, value)]),
    bytes: bytes.length,
    body: masking.body(status, Buffer.from(bytes)) ?? null,
    ended,
    ...(ended === 'failed' && { error: inOneLine(error, masking.mask) }),
  };
}

function stepText({ hook, name }: Step): string {
  return ['handler', 'host', 'mapper'].includes(hook) ? `the ${hook}` : `the ${hook} hook of ${name}`;
}

function stepRow(step: Shown): Span[] {
  return [faint(`${step.ms.toFixed(2)} ms`.padStart(9)), step.hook, step.name, resultText(step)];
}

function resultText({ result, error, wouldRefuse }: Shown): Span {
  if (wouldRefuse !== undefined) {
    const why = wouldRefuse.error === undefined ? '' : `: ${wouldRefuse.error}`;
    return warning(`only reports, and would refuse with ${wouldRefuse.status}${why}`);
  }
  return result === 'passed' ? '' : result === 'aborted' ? warning('aborted') : bad(`threw ${error}`);
}

function verdict(steps: readonly Shown[]): string {
  const stop = steps.find(({ result, hook }) => result !== 'passed' && hook !== 'complete');
  if (stop?.hook === 'handler') return ': the handler threw';
  if (stop !== undefined) return `: ${stop.name} ${stop.result} in its ${stop.hook} hook`;
  return steps.some(({ hook }) => hook === 'host')
    ? ': the request got to the host, for which an empty 200 stood in'
    : '';
}

function responseLines({ headers, bytes, body, ended, error }: ShownResponse): Line[] {
  const size = count(bytes, 'byte');
  const endings = {
    sent: body === null && bytes > 0 ? [[faint(`  (a body of ${size})`)]] : [],
    disconnected: [[warning(`  The body was still streaming after ${size}, so the client left.`)]],
    failed: [[bad(`  The body failed after ${size}: ${error}`)]],
  };
  return [
    ...headers.map(([name, value]) => [faint(`  ${name}: `), value]),
    ...(body
      ? [
          [],
          ...body
            .trimEnd()
            .split(/\r?\n/)
            .map((line) => [`  ${line}`]),
        ]
      : []),
    ...endings[ended],
  ];
}

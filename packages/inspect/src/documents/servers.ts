import { Failure } from '../base/failure.js';
import { type Fields, fieldsOf, listOf } from '../base/fields.js';

type Values = ReadonlyMap<string, string>;

/** Each is a row of its own for every operation. */
const MOST_PATHS = 256;

/** The path of a Server Object's URL, for each value of its variables. Nothing connects to it. */
export function pathsOfServer(server: unknown): string[] {
  const { url, variables } = fieldsOf(server);
  const choices = Object.entries(fieldsOf(variables)).map(([name, each]) => [name, valuesOf(fieldsOf(each))] as const);
  const usual: Values = new Map(choices.flatMap(([name, [first]]) => (first === undefined ? [] : [[name, first]])));
  const pathWith = (values: Values): string =>
    pathOfUrl(String(url).replace(/\{([^{}]+)\}/g, (whole, name) => values.get(name) ?? whole));
  const withValue = (values: Values, name: string, value: string): Values => new Map(values).set(name, value);

  let combinations = [usual];
  for (const [name, values] of choices) {
    // A variable in the host's name, such as a region, changes no path.
    if (values.every((value) => pathWith(withValue(usual, name, value)) === pathWith(usual))) continue;
    if (combinations.length * values.length > MOST_PATHS) {
      throw new Failure(
        `The variables of a server in the OpenAPI document give more than ${MOST_PATHS} paths. Shorten the enum of "${name}".`,
      );
    }
    combinations = combinations.flatMap((others) => values.map((value) => withValue(others, name, value)));
  }
  return combinations.map(pathWith);
}

export function pathOfUrl(url: string): string {
  return url.replace(/^(?:[^/]*\/\/[^/]*|\.(?=\/|$))?\/?/, '/').replace(/\/$/, '');
}

/** The default comes first. */
function valuesOf(variable: Fields): string[] {
  const values = [variable.default, ...listOf(variable.enum)];
  return [...new Set(values.filter((value) => typeof value === 'string' || typeof value === 'number').map(String))];
}

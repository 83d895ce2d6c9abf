/** They are about the site, and tell nothing of an answer. */
const OF_SITE =
  /^(?:vary|access-control-.*|cross-origin-.*-policy|(?:content-security|referrer|permissions)-policy(?:-report-only)?|strict-transport-security|origin-agent-cluster|x-(?:content-type-options|dns-prefetch-control|download-options|frame-options|permitted-cross-domain-policies|xss-protection))$/;
/** They describe a body that is not the refusal's. */
const OF_BODY = /^(?:content-(?:type|length|encoding|range)|transfer-encoding|etag)$/;

/**
 * A refusal's flat list of headers, with those of the host's that belong on it. Of an answer that `isWithheld`, those
 * are only the CORS and security headers.
 *
 * @example
 * withHostHeaders(['content-length', '0'], new Headers({ 'x-frame-options': 'DENY' }), true);
 */
export function withHostHeaders(
  own: readonly string[],
  hosts: Iterable<readonly [string, string]>,
  isWithheld: boolean,
): string[] {
  const names = own.filter((_, at) => at % 2 === 0);
  const belongs = (name: string): boolean => (isWithheld ? OF_SITE.test(name) : !OF_BODY.test(name));
  const mayRepeat = (name: string): boolean => name === 'set-cookie' || name === 'vary';
  const added = [...hosts].filter(([name]) => belongs(name) && (mayRepeat(name) || !names.includes(name)));
  return [...added.flat(), ...own];
}

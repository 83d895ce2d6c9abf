// Hosts serve a page's data, or its file, under other paths than the page's own (R58).

/** It follows the site's `basePath`, if there is one. */
const NEXT_DATA = /(?:\/_next\/data\/[^/]+)+/i;
const GATSBY_FILE = /\/page-data\.json$/i;
/** It follows the site's `pathPrefix`, if there is one. */
const GATSBY_FOLDER = /\/page-data(?=\/)/i;
/** Nuxt Image's copy of a local file, after its modifiers and the site's `baseURL`. */
const NUXT_IMAGE = /\/_ipx\/[^/]+(?=\/(?!https?(?::|%3A)))/i;
/** SvelteKit's and Nuxt's data, React Router's for a path that ends in a slash, and a folder's own file. */
const FOLDERS_OWN = /\/(?:index|__data|_payload|_root|_)$/i;
/** The last three are the compressed copies that a build leaves beside a file. */
const ENDINGS = new Set(['html', 'htm', 'php', 'json', 'data', 'rsc', 'txt', 'xml', 'csv', 'pdf', 'gz', 'br', 'zst']);
const MAY_STAND_FOR_PAGE = new RegExp(String.raw`\.(?:${[...ENDINGS].join('|')})|/_next/data/|/_ipx/`, 'i');

/** False only if this spelling stands for no other path. */
export function mayStandForPage(path: string): boolean {
  return MAY_STAND_FOR_PAGE.test(path);
}

/** The other paths that a host may take this one for, the likeliest first. */
export function pagesOf(path: string): string[] {
  const written = path.replace(/\/$/, '');
  const isNextData = NEXT_DATA.test(written);
  const forNuxt = NUXT_IMAGE.test(written) ? [written.replace(NUXT_IMAGE, '')] : [];
  if (!isNextData && withoutEnding(written) === written) return forNuxt;
  const file = isNextData ? written.replace(NEXT_DATA, '').replace(/\.json$/, '') : written;
  const forGatsby = isGatsbyData(written) ? [written.replace(GATSBY_FOLDER, '').replace(GATSBY_FILE, '')] : [];
  const pages = [...forGatsby, ...forNuxt, file].flatMap(pagesOfFile);
  return [...new Set(pages)].filter((page) => page !== written).map((page) => page || '/');
}

/** Whether it is a page's data in a framework's own folder, far from the page's path. */
export function isPageData(path: string): boolean {
  return NEXT_DATA.test(path) || NUXT_IMAGE.test(path) || isGatsbyData(path.replace(/\/$/, ''));
}

function isGatsbyData(path: string): boolean {
  return GATSBY_FILE.test(path) && GATSBY_FOLDER.test(path);
}

function pagesOfFile(file: string): string[] {
  const once = withoutEnding(file);
  let bare = once;
  for (let shorter = withoutEnding(bare); shorter !== bare; shorter = withoutEnding(bare)) bare = shorter;
  return [once.replace(FOLDERS_OWN, ''), once, bare.replace(FOLDERS_OWN, ''), bare, file];
}

function withoutEnding(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > 0 && ENDINGS.has(path.slice(dot + 1).toLowerCase()) ? path.slice(0, dot) : path;
}

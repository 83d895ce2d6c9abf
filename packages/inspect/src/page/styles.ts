export const STYLES: string = `
:root {
  color-scheme: light dark;
  --page: #ffffff; --panel: #f6f8fa; --line: #e1e5eb; --text: #1b2330; --quiet: #596577; --dot: #8794a7;
  --accent: #1f5fd1; --chosen: #e6efff;
  --good: #0c6e4c; --good-wash: #dff5ea; --bad: #b3202c; --bad-wash: #fdecec; --warning: #8f5500; --warning-wash: #fdf3df;
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'Liberation Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #10141b; --panel: #171d27; --line: #2a3342; --text: #e4e9f1; --quiet: #9aa7ba; --dot: #6f7e94;
    --accent: #7db0ff; --chosen: #1b2c49;
    --good: #5ad6a2; --good-wash: #11342a; --bad: #ff949a; --bad-wash: #371b21; --warning: #efb34f; --warning-wash: #33280f;
  }
}
* { box-sizing: border-box; }
body {
  position: relative; margin: 0; height: 100vh; height: 100dvh; display: flex; flex-direction: column; background: var(--page); color: var(--text);
  font: 14px/1.45 system-ui, -apple-system, 'Segoe UI', 'Liberation Sans', sans-serif;
}
code, kbd, h2, dt, small { font-family: var(--mono); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.alarm { background: var(--bad-wash); color: var(--bad); font-weight: 600; }
.calm { background: var(--good-wash); color: var(--good); font-weight: 600; }

header { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 16px; padding: 12px 20px; border-bottom: 1px solid var(--line); }
h1 { margin: 0 auto 0 0; font-size: 18px; overflow-wrap: anywhere; }
h1 small { margin-left: 8px; font-size: 13px; font-weight: 400; color: var(--quiet); }
#count { margin: 0; color: var(--quiet); }
header label { display: flex; align-items: center; gap: 6px; padding: 5px 12px 5px 9px; border-radius: 7px; cursor: pointer; }
header label input { margin: 0; accent-color: currentColor; outline-offset: 2px; }
#search { width: 280px; padding: 6px 10px; border: 1px solid var(--dot); border-radius: 7px; background: var(--page); color: inherit; font: inherit; }
#search::placeholder { color: var(--quiet); }
footer { display: flex; flex-wrap: wrap; gap: 4px 20px; padding: 8px 20px; border-top: 1px solid var(--line); color: var(--quiet); font-size: 12px; }
footer i { margin-right: 4px; }
.keys { margin-left: auto; }
kbd { margin-left: 4px; padding: 1px 5px; border: 1px solid var(--line); border-radius: 4px; background: var(--panel); }

#findings { flex: none; max-height: 30%; overflow: auto; padding: 6px 20px; border-bottom: 1px solid var(--line); background: var(--bad-wash); font-size: 13px; overflow-wrap: anywhere; }
#findings summary { color: var(--bad); font-weight: 600; cursor: pointer; }
#findings ul { margin: 2px 0 0; padding: 0; list-style: none; }
#findings b { margin-right: 4px; }
#close { display: none; }

main { flex: 1; min-height: 0; display: grid; grid-template-columns: minmax(0, 1fr) 500px; }
#routes { --head: 120px; --slant: -55deg; --overhang: 76px; overflow: auto; scroll-padding-top: calc(var(--head) + 4px); }
#nothing, .unseen { padding: 12px 20px; color: var(--quiet); }
.unseen { position: sticky; left: 0; margin: 0; padding-bottom: 0; font-size: 12px; }
/* Not laid out as a table, which would measure every cell: this way only the rows in sight cost anything. */
table, thead, tbody { display: block; }
table { width: min-content; min-width: 100%; }
tr { display: flex; border-bottom: 1px solid var(--line); background: var(--page); }
tr[hidden] { display: none; }
th, td { flex: none; display: grid; place-items: center; width: 36px; padding: 0; }
td { color: var(--quiet); font-size: 11px; }
tr > :first-child { position: sticky; left: 0; z-index: 1; width: clamp(350px, 30vw, 560px); background: inherit; }
thead { position: sticky; top: 0; z-index: 2; }
thead tr { height: var(--head); padding-right: var(--overhang); }
thead th:first-child { place-items: end start; padding: 8px 20px; color: var(--quiet); font-size: 12px; }
.filter { position: relative; }
.filter span {
  position: absolute; left: 26px; bottom: 4px; white-space: nowrap;
  transform: rotate(var(--slant)); transform-origin: 0 100%; font: 0/14px var(--mono);
}
/* The whole name stays for screen readers. */
.filter span::before { content: attr(data-label); content: attr(data-label) / ''; font-size: 12px; }
tbody { contain: inline-size; }
tbody tr { content-visibility: auto; contain-intrinsic-block-size: auto 29px; cursor: pointer; }
tbody tr:hover { background: var(--panel); }
tbody tr.unguarded { background: var(--bad-wash); --edge: var(--bad); }
tbody tr.doubtful { background: var(--warning-wash); --edge: var(--warning); }
tbody tr[aria-current] { background: var(--chosen); --edge: var(--accent); }
tbody button {
  display: grid; grid-template-columns: auto minmax(0, 1fr) fit-content(42%); align-items: center; gap: 0 8px; width: 100%; min-height: 29px; padding: 4px 12px 4px 17px;
  border: 0; border-left: 3px solid var(--edge, transparent); background: none; color: inherit;
  font: inherit; font-weight: 400; line-height: 16px; text-align: left; overflow-wrap: anywhere; cursor: inherit;
}
button b { min-width: 48px; color: var(--quiet); font: 700 11px var(--mono); }
button code { font-size: 13px; }
button em { color: var(--quiet); font-size: 12px; font-style: normal; }
.who { color: var(--quiet); font-size: 12px; text-align: right; overflow-wrap: break-word; }
mark { display: inline-block; padding: 0 7px; border-radius: 9px; background: var(--bad); color: var(--page); font-size: 11px; font-weight: 700; }
i { display: inline-block; width: 8px; height: 8px; font-size: 0; vertical-align: middle; forced-color-adjust: none; }
i.runs { border-radius: 50%; background: var(--dot); }
i.reports { border: 2px solid var(--warning); transform: rotate(45deg); }
i.off { border: 1.5px solid var(--dot); border-radius: 50%; }
i.guards { width: 13px; height: 15px; background: var(--good); clip-path: polygon(50% 0, 100% 16%, 100% 56%, 82% 82%, 50% 100%, 18% 82%, 0 56%, 0 16%); }

#routes:has(.scan) { --head: 36px; --overhang: 0px; }
.scan tr > :first-child { flex: 1 0 auto; }
.scan tr > :not(:first-child) { width: 76px; overflow: hidden; font-size: 12px; line-height: 14px; overflow-wrap: anywhere; }
.result { display: inline-block; padding: 0 7px; border-radius: 9px; font-size: 11px; line-height: 17px; }
.refused { background: var(--good-wash); color: var(--good); }
.reached { background: var(--bad); color: var(--page); }
/* That a named caller gets through is usually as meant. */
td + td .reached, dd ~ dd .reached { background: var(--line); color: var(--text); }
.unknown { background: var(--warning); color: var(--page); }

aside { overflow: auto; padding: 16px 20px; border-left: 1px solid var(--line); background: var(--panel); overflow-wrap: anywhere; }
h2 { margin: 0; font-size: 16px; }
h2 b { color: var(--accent); }
h3 { margin: 18px 0 6px; font-size: 13px; }
.callers { margin: 6px 0 0; }
.facts { display: flex; flex-wrap: wrap; align-items: baseline; gap: 4px 12px; margin: 8px 0 16px; color: var(--quiet); font-size: 12px; }
.facts .alarm, .facts .calm { padding: 2px 8px; border-radius: 6px; }
.facts code { color: var(--text); }
dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: 3px 16px; margin: 0; font-size: 12px; }
dd { margin: 0; color: var(--quiet); }
.not-run { content-visibility: auto; contain-intrinsic-block-size: auto 100px; }
.early { --rail: var(--warning); }
.late { --rail: var(--bad); }
.path { position: relative; margin: 6px 0 0; padding-left: 30px; color: var(--quiet); font-size: 12px; }
.path::before { content: ''; position: absolute; left: 0; top: 8px; width: 22px; border-top: 2px dashed var(--rail); }

svg { display: block; width: 100%; max-width: 520px; margin-bottom: 10px; }
svg path { fill: none; stroke-width: 1.5; stroke-linejoin: round; }
svg text { fill: var(--text); font-size: 12px; }
.flow { stroke: var(--dot); }
.rail { stroke: var(--rail); }
.dashed { stroke-dasharray: 4 3; }
.stop rect { fill: var(--page); stroke: var(--dot); stroke-opacity: 0.6; }
.stop text { font: 11px var(--mono); }
.guard rect { fill: var(--good-wash); stroke: var(--good); stroke-opacity: 1; }
.guard text { fill: var(--good); font-weight: 700; }
svg .hook { fill: var(--quiet); font: 10px system-ui, 'Liberation Sans', sans-serif; text-anchor: end; }
svg .way { fill: var(--quiet); font-size: 11px; }
.engine rect { fill: var(--line); }
.engine text, .bar text { text-anchor: middle; }
.bar rect { fill: var(--chosen); stroke: var(--accent); stroke-opacity: 0.5; }
.bar text { font-weight: 600; }

@media (max-width: 900px) {
  main { grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr); }
  aside { border-top: 1px solid var(--line); border-left: 0; }
  #search { width: 100%; }
  .keys { display: none; }
}
/* A phone either way up: the routes get the screen, and the legend is below it. */
@media (max-width: 560px), (max-height: 560px) {
  header { gap: 4px 10px; padding: 6px 12px; }
  h1 { overflow: hidden; font-size: 15px; text-overflow: ellipsis; white-space: nowrap; }
  #findings { padding: 4px 12px; font-size: 12px; }
  #routes { --head: 80px; --slant: -32deg; --overhang: 100px; }
  footer { position: absolute; top: 100%; width: 100%; }
  aside { padding: 12px; }
  tbody button { padding-left: 9px; }
  thead th:first-child { padding-inline: 12px; text-align: left; }
}
/* Upright. The route takes most of the width, so it scrolls away to show the filters. */
@media (max-width: 560px) {
  h1 { flex: 1 0 60%; }
  header label { order: 1; }
  #search { flex: 1 1 120px; width: auto; min-width: 0; font-size: 16px; padding-block: 3px; }
  tr > :first-child { position: static; width: 84vw; }
  .scan tr > :first-child { width: 58vw; }
  tbody button { grid-template-columns: auto minmax(0, 1fr); }
  .who { grid-column: 2; text-align: left; }
  main { grid-template: minmax(0, 1fr) / minmax(0, 1fr); }
  body:not(.reading) aside { display: none; }
  .reading main { grid-template-rows: minmax(0, 2fr) minmax(0, 3fr); }
  .reading aside, .reading #close { grid-area: 2 / 1; }
  .reading #close {
    display: block; z-index: 1; place-self: start end; margin: 6px 12px; padding: 6px 12px;
    border: 1px solid var(--dot); border-radius: 7px; background: var(--page); color: inherit; font: inherit;
  }
  h2 { padding-right: 72px; }
}
/* Sideways. The panel is beside the routes, where a tap is seen to change it. */
@media (max-height: 560px) and (min-width: 561px) {
  header { flex-wrap: nowrap; white-space: nowrap; }
  #search { flex: 0 1 220px; width: auto; min-width: 0; padding-block: 4px; }
  main { grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr); }
  aside { border-top: 0; border-left: 1px solid var(--line); }
  tr > :first-child { width: 42vw; }
  .scan tr > :first-child { width: 36vw; }
  svg { min-width: 310px; }
}
`;

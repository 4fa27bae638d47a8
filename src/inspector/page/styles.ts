export const STYLES = `
:root {
  color-scheme: light dark;
  --surface: light-dark(#ffffff, #171a21);
  --sunken: light-dark(#f3f4f7, #0f1116);
  --line: light-dark(#d9dce3, #2e3340);
  --text: light-dark(#1b1f29, #e6e8ee);
  --quiet: light-dark(#5c6475, #9aa3b5);
  --accent: light-dark(#1a56db, #8ab4ff);
  --accent-tint: light-dark(#e3ecff, #223252);
  --found: light-dark(#b13d00, #ffb070);
  --wrong: light-dark(#b3202c, #ff9aa2);
  --wrong-tint: light-dark(#fdeef0, #38191d);
  --code: 0.8125rem/1.45 ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
* { box-sizing: border-box }
body { margin: 0; font: 0.875rem/1.45 system-ui, sans-serif; color: var(--text); background: var(--surface) }
h1, h2, h3, p, dl, dd, ol, ul, pre { margin: 0; padding: 0 }
h2, .search label { font-size: 0.75rem; font-weight: 600; letter-spacing: 0.05em; color: var(--quiet) }
h3 { margin: 0.75rem 0 0.25rem; font-size: 0.75rem; font-weight: 400; color: var(--quiet) }
code, pre, textarea, #locator { font: var(--code) }
.hint { color: var(--quiet) }
:focus-visible, .button:has(:focus-visible) { outline: 2px solid var(--accent); outline-offset: 1px }

button, .button {
  position: relative; padding: 0.25rem 0.625rem; border: 1px solid var(--line); border-radius: 0.375rem;
  font: inherit; font-size: 0.8125rem; white-space: nowrap; color: inherit; background: var(--surface); cursor: pointer;
}
button:hover, .button:hover { background: var(--accent-tint) }
button[aria-disabled] { color: var(--quiet); background: var(--sunken); cursor: default }
button.primary { border-color: var(--accent); color: var(--surface); background: var(--accent) }
.button input { position: absolute; inset: 0; width: 100%; opacity: 0; cursor: pointer }

inspector-app { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); height: 100dvh }
header { display: flex; gap: 0.5rem 1rem; align-items: center; padding: 0.625rem 1rem; border-bottom: 1px solid var(--line) }
h1 { font-size: 1rem; white-space: nowrap }
h1 span { font-weight: 400; color: var(--quiet) }
.file { flex: 1; overflow: hidden; font: var(--code); white-space: nowrap; text-overflow: ellipsis; color: var(--quiet) }
inspector-source { display: flex; gap: 0.5rem }
dialog { width: min(42rem, 92vw); padding: 1rem; border: 1px solid var(--line); border-radius: 0.5rem; color: inherit; background: var(--surface) }
dialog::backdrop { background: #0008 }
dialog div { display: flex; gap: 0.5rem; justify-content: end }
textarea { width: 100%; margin: 0.5rem 0; padding: 0.5rem; border: 1px solid var(--line); border-radius: 0.375rem; color: inherit; background: var(--sunken); resize: vertical }

main {
  display: grid;
  grid-template: "page search" auto "page details" fit-content(48%) "page outline" minmax(0, 1fr) / minmax(0, 1fr) clamp(22rem, 36vw, 34rem);
}
.search, inspector-details { padding: 0.75rem 1rem; border-bottom: 1px solid var(--line) }
.search { grid-area: search }
.field { display: flex; align-items: center; margin-top: 0.25rem; border: 1px solid var(--line); border-radius: 0.375rem; background: var(--sunken) }
.field:focus-within { outline: 2px solid var(--accent); outline-offset: -1px }
.field:has([aria-invalid]) { outline-color: var(--wrong); border-color: var(--wrong) }
#locator { flex: 1; min-width: 0; padding: 0.5rem 0.625rem; border: 0; outline: 0; color: inherit; background: none }
#count { padding-right: 0.625rem; font-weight: 600; white-space: nowrap; color: var(--found) }
#problem, #notice { overflow: auto; max-height: 9rem; margin-top: 0.5rem; padding: 0.5rem 0.625rem; border-radius: 0.375rem; white-space: pre-wrap; color: var(--wrong); background: var(--wrong-tint) }
#notice { margin: 0 0 0.5rem; overflow-wrap: anywhere }

inspector-details { grid-area: details; overflow: auto }
.heading { display: flex; gap: 0.625rem; align-items: center }
.heading code { flex: 1; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
dl { display: grid; grid-template-columns: 3.25rem minmax(0, 1fr); margin-top: 0.25rem }
dt { color: var(--quiet) }
dd { overflow: auto; max-height: 4.35em; font-weight: 600; overflow-wrap: anywhere }
dd.hint { font-weight: 400 }
ol { counter-reset: rank; list-style: none }
ol li { display: flex; gap: 0.375rem; align-items: center; padding: 0.25rem 0; border-top: 1px solid var(--line) }
ol li::before { content: counter(rank); counter-increment: rank; flex: 0 0 1rem; font-size: 0.75rem; color: var(--quiet) }
ol code { flex: 1; min-width: 0; overflow-wrap: anywhere }
ol button, .heading button { padding: 0.125rem 0.5rem }

inspector-outline { grid-area: outline; display: flex; flex-direction: column; min-height: 0 }
inspector-outline > :not(ul) { padding: 0.75rem 1rem 0.25rem }
[role=tree] { position: relative; flex: 1; overflow: auto; padding-bottom: 0.5rem; list-style: none; outline-offset: -2px }
[role=treeitem] {
  overflow: hidden; height: 1.5rem; padding: 0 1rem 0 min(50%, calc(var(--level) * 0.875rem)); line-height: 1.5rem;
  white-space: nowrap; text-overflow: ellipsis; cursor: pointer;
}
[role=treeitem]:hover { background: var(--sunken) }
[role=treeitem][aria-selected=true] { background: var(--accent-tint); box-shadow: inset 3px 0 var(--accent) }
[role=treeitem] b { font-weight: 600; color: var(--accent) }
.twist { display: inline-block; width: 1rem; height: 1.5rem; vertical-align: top }
[aria-expanded] > .twist { background: var(--quiet); clip-path: polygon(15% 40%, 70% 40%, 42% 64%) }
[aria-expanded=false] > .twist { clip-path: polygon(25% 32%, 62% 50%, 25% 68%) }

inspector-frame { grid-area: page; min-height: 0; padding: 0.75rem; border-right: 1px solid var(--line); background: var(--sunken) }
iframe { display: block; width: 100%; height: 100%; border: 1px solid var(--line); border-radius: 0.375rem; color-scheme: light; background: #fff }

@media (max-width: 48rem), (max-height: 26rem) {
  inspector-app { height: auto }
  header { flex-wrap: wrap }
  .file { flex-basis: 100%; order: 1 }
  inspector-source { margin-left: auto }
  main { grid-template: "search" auto "page" 45dvh "details" auto "outline" 22rem / minmax(0, 1fr) }
  inspector-frame { border-right: 0; border-bottom: 1px solid var(--line) }
}
@media (max-width: 26rem) { h1 span { display: none } }
@media (forced-colors: active) { [role=treeitem][aria-selected=true] { outline: 2px solid; outline-offset: -2px } }
`;

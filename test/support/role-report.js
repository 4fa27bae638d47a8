// The targets for agreement with Chromium, and a comparison as text.

export const TARGETS = {
  browser: { agreement: 0.995, leaks: "none", allowsLeaks: (share) => share === 0 },
  node: { agreement: 0.99, leaks: "under 1%", allowsLeaks: (share) => share < 0.01 },
};

const share = (part, whole) => (whole === 0 ? 0 : part / whole);
const fraction = (part, whole) => `${part} of ${whole} (${(100 * share(part, whole)).toFixed(2)}%)`;
const clip = (text, length) => (text.length > length ? `${text.slice(0, length)}…` : text);

export function meetsTargets(side, { agreed, compared, leaked, hidden }) {
  return share(agreed, compared) >= TARGETS[side].agreement && TARGETS[side].allowsLeaks(share(leaked, hidden));
}

export function describeFigures(side, { agreed, compared, leaked, hidden, missed, shown, layoutParts }) {
  return [
    `  same role and name: ${fraction(agreed, compared)}; target ${TARGETS[side].agreement * 100}%`,
    `  hidden by Chromium, but returned: ${fraction(leaked, hidden)}; target ${TARGETS[side].leaks}`,
    `  shown by Chromium, but missed: ${fraction(missed, shown)}`,
    `  parts of layout tables, set aside: ${layoutParts}`,
  ].join("\n");
}

/** Two names, each from shortly before where they part. */
function describeNames(theirs, ours = "") {
  let same = 0;
  while (same < theirs.length && theirs[same] === ours[same]) same++;
  const excerpt = (name) => JSON.stringify(clip(same > 30 ? `…${name.slice(same - 20)}` : name, 70));
  return `Chromium ${excerpt(theirs)}, ours ${excerpt(ours)}`;
}

/** Each kind, commonest first, with examples that come from different pages as far as there are any. */
export function describeDisagreements({ disagreements }, examplesShown = 2) {
  const kinds = [...disagreements].sort(([, some], [, others]) => others.length - some.length);
  const lines = kinds.flatMap(([kind, all]) => {
    const onePerPage = [...new Map(all.map((example) => [example.page, example])).values()];
    const examples = [...new Set([...onePerPage, ...all])].slice(0, examplesShown);
    return [
      `${String(all.length).padStart(6)} ${kind} (pages: ${onePerPage.length})`,
      ...examples.map(
        ({ page, tag, theirs, ours }) => `         ${page} ${clip(tag, 130)} ${describeNames(theirs.name, ours.name)}`,
      ),
    ];
  });
  return lines.join("\n");
}

// What Chromium's own accessibility tree says of each element of a loaded page.
import { listElements } from "./role-elements.js";

/** The reasons for ignoring a node that mean nobody perceives it. The others mean that it has no role of its own. */
const HIDING_REASONS = new Set([
  "activeAriaModalDialog",
  "activeFullscreenElement",
  "activeModalDialog",
  "ariaHiddenElement",
  "ariaHiddenSubtree",
  "inertElement",
  "inertSubtree",
  "notRendered",
  "notVisible",
]);

/** Chromium's names for roles that ARIA, or our engine, spells otherwise. Its other internal names are kept. */
const ARIA_NAMES = { image: "img", MenuListPopup: "listbox", MenuListOption: "option" };

function answerOf({ ignored, ignoredReasons = [], role, name }) {
  if (!ignored) return { role: ARIA_NAMES[role.value] ?? role.value, name: name?.value ?? "" };
  const reasons = ignoredReasons.map((reason) => reason.name);
  const hidden = reasons.some((reason) => HIDING_REASONS.has(reason));
  return { role: "none", name: "", hidden, ignoredAs: reasons.join("+") };
}

/** A `{ tag, role, name, hidden?, ignoredAs? }` for each of `listElements`, in the page that `tab` has loaded. */
export async function askChromium({ session, describeNodes }) {
  const elements = await describeNodes(`(${listElements})(document)`);
  await session.send("Accessibility.enable");
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  const inTree = new Map(nodes.map((node) => [node.backendDOMNodeId, node]));

  // The full tree leaves out most of what it ignores. Asked about one such element, Chromium says why.
  async function askAlone(backendNodeId) {
    const { nodes } = await session.send("Accessibility.getPartialAXTree", { backendNodeId, fetchRelatives: false });
    return nodes[0];
  }

  const answers = await Promise.all(
    elements.map(async ({ backendNodeId, localName }) => ({
      tag: localName,
      ...answerOf(inTree.get(backendNodeId) ?? (await askAlone(backendNodeId))),
    })),
  );
  await session.send("Accessibility.disable");
  return answers;
}

import type { DomElement, DomParent } from "../css/dom.ts";
import { quote } from "../css/errors.ts";
import { roleNamed } from "./aria.ts";
import { listed } from "./describe.ts";
import { Inspector } from "./inspector.ts";
import { holds, isMetBy } from "./search.ts";
import { type Condition, parseRoleSelector } from "./selector.ts";
import { STATES } from "./states.ts";
import { visitElements } from "./visit.ts";

/** How many runs of three letters a name shares with what was asked for, less a little for its length. */
function likeness(name: string, wanted: string): number {
  const lowerCase = name.toLowerCase();
  const shared = [...wanted].filter((_, index) => lowerCase.includes(wanted.slice(index, index + 3))).length;
  return shared - name.length / 1000;
}

/** A few sentences on what comes close to a role selector that matches nothing inside `root`. */
export function explainMiss(root: DomParent, selector: string): string {
  const { role, conditions } = parseRoleSelector(selector);
  const inspector = new Inspector(root);
  const nameCondition = conditions.find(({ state }) => state === "name");
  const { value = "" } = nameCondition ?? {};
  const wanted = (value instanceof RegExp ? value.source : String(value)).toLowerCase();
  const meets = (element: DomElement) => (condition: Condition) =>
    condition.state === "name" ? isMetBy(condition, inspector.nameOf(element)) : holds(condition, element, inspector);
  const label = (element: DomElement): string => {
    const name = inspector.nameOf(element);
    const failed = conditions.filter((each) => each.state !== "name" && !meets(element)(each));
    const states = failed.map(
      ({ state }) => ` [${state}=${JSON.stringify(STATES[state](element, inspector) ?? undefined) ?? "unset"}]`,
    );
    return (name === "" ? "one without a name" : quote(name)) + states.join("");
  };

  const sameRole: DomElement[] = [];
  const sameName: string[] = [];
  const roles = new Set<string>();
  let hidden = 0;
  visitElements(root, inspector.tree, (element) => {
    const own = inspector.roleOf(element);
    if (own === null || own === "generic" || own === "none") return false;
    if (inspector.isHidden(element)) hidden += Number(own === role && conditions.every(meets(element)));
    else if (own === role) sameRole.push(element);
    else {
      roles.add(own);
      const isNamedSo = nameCondition && !/^(row|cell)$/.test(own) && meets(element)(nameCondition);
      if (isNamedSo) sameName.push(`the ${own} ${quote(inspector.nameOf(element))}`);
    }
    return false;
  });

  const likenesses = new Map(
    sameRole.map((element) => [element, wanted ? likeness(inspector.nameOf(element), wanted) : 0]),
  );
  sameRole.sort((one, other) => (likenesses.get(other) as number) - (likenesses.get(one) as number));
  const isPartOfName =
    typeof value === "string" &&
    wanted &&
    sameRole.some((each) => inspector.nameOf(each).toLowerCase().includes(wanted));
  const sentences = [
    hidden > 0 && `${hidden === 1 ? "One match is" : `${hidden} matches are`} hidden.`,
    roleNamed(role) === null && `${quote(role)} is not a role.`,
    sameRole.length > 0 && `With the role ${role}, it has ${listed([...new Set(sameRole.map(label))])}.`,
    sameRole.length === 0 && `It shows no ${role}${roles.size > 0 ? `; its roles are ${listed([...roles])}` : ""}.`,
    sameName.length > 0 && `With that name, it has ${listed([...new Set(sameName)])}.`,
    isPartOfName && `To match part of a name, write [name=/${wanted.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&")}/i].`,
  ];
  return sentences.filter(Boolean).join(" ");
}

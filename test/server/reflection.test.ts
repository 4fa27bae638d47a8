import { afterAll, beforeAll, expect, test } from "vitest";
import { Element as ParsedElement } from "../../src/html/element.ts";
import { INTERFACES, PLAIN_TAGS } from "../../src/server/elements/interfaces.ts";
import { createWindow } from "../../src/server/window/window.ts";
import { openChromium } from "../support/chromium.js";

const PAGE = "<!doctype html>";
const TAGS = `${Object.values(INTERFACES)
  .map(([tags]) => tags)
  .join(" ")} ${PLAIN_TAGS} blink unheard x-y`
  .split(/\s+/)
  .filter(Boolean);
const { document } = createWindow(PAGE);

let chromium: Awaited<ReturnType<typeof openChromium>>;
beforeAll(async () => {
  chromium = await openChromium();
  // Nothing is fetched: the page only takes the address that a window of ours has.
  await chromium.page.route(document.URL, (route) => route.fulfill({ contentType: "text/html", body: PAGE }));
  await chromium.page.goto(document.URL);
});
afterAll(() => chromium.close());

/** The members that a window adds to an element of this tag, down to `stop`. */
function membersOf(tag: string, stop: object): [string, PropertyDescriptor][] {
  const members = [];
  for (let at = Object.getPrototypeOf(document.createElement(tag)); at !== stop; at = Object.getPrototypeOf(at)) {
    members.push(...Object.entries(Object.getOwnPropertyDescriptors(at)));
  }
  // Those that are undefined only hide a parsed element's.
  return members.filter(([name, { value, get }]) => name !== "constructor" && (value ?? get) !== undefined);
}

/** Runs the same function on both DOMs, and lists the first entry of each group that differs. */
async function differences<Input>(probe: (document: Document, input: Input) => Record<string, string[]>, input: Input) {
  const theirs = JSON.parse(
    await chromium.page.evaluate(`JSON.stringify((${probe})(document, ${JSON.stringify(input)}))`),
  );
  return Object.entries(probe(document, input)).flatMap(([key, ours]) => {
    const index = ours.findIndex((result, at) => result !== theirs[key][at]);
    return index === -1 ? [] : `${key}: ${ours[index]}, but in Chromium ${theirs[key][index]}`;
  });
}

test("every tag has Chromium's class, and no member that it lacks there or that only there can be set", async () => {
  const input = TAGS.map((tag) => [tag, membersOf(tag, ParsedElement.prototype).map(([name]) => name)] as const);
  const found = await differences((document, tags) => {
    const results: Record<string, string[]> = {};
    for (const [tag, names] of tags) {
      const element = document.createElement(tag);
      results[tag] = [element.constructor.name];
      for (const name of names) {
        let owner = element;
        while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
        const member = owner && Object.getOwnPropertyDescriptor(owner, name);
        results[`${tag}.${name}`] = [member ? (member.set || member.writable ? "writable" : "read-only") : "absent"];
      }
    }
    return results;
  }, input);
  expect(found).toEqual([]);
});

const NOT_REFLECTED =
  /^(on.*|style|outerText|.*Elements?|selection.*|length|files|srcObject|currentTime|volume|.*[pP]laybackRate|muted|valueAs.*)$/;
const TEXTS = [
  "",
  "a b",
  "0",
  "7",
  "-3",
  " 12px",
  "1.5",
  "99999999999",
  "TRUE",
  "false",
  "no",
  "rtl",
  "auto",
  "lazy",
  "post",
  "reset",
  "email",
  "open",
  "col",
  "none",
  "off",
  "use-credentials",
  "origin",
  "font",
  "until-found",
  "../x?y#z",
];

test("every reflected property reads and writes its attribute as in Chromium", async () => {
  const common = Object.getPrototypeOf(document.createElement("b"));
  const input = TAGS.map((tag) => {
    const members = membersOf(tag, tag === "b" ? ParsedElement.prototype : common);
    const names = members.filter(([name, { set }]) => set && !NOT_REFLECTED.test(name)).map(([name]) => name);
    return [tag, [...names, "tabIndex", "draggable"]] as const;
  });
  const found = await differences(
    (document, { tags, texts }) => {
      const results: Record<string, string[]> = {};
      for (const [tag, names] of tags) {
        for (const name of names) {
          const create = () => document.createElement(tag) as HTMLElement & Record<string, unknown>;
          const read = (element: Record<string, unknown>) => `${typeof element[name]} ${element[name]}`;
          const log = [read(create())];
          let attribute: string | undefined;
          for (const value of ["true", "", 0, 5, -1, true, false]) {
            const element = create();
            try {
              element[name] = value;
              attribute ??= element.getAttributeNames()[0];
              log.push(`=${value} gives ${element.outerHTML} ${read(element)}`);
            } catch (error) {
              log.push(`=${value} throws ${(error as Error).name}`);
            }
          }
          for (const text of attribute ? texts : []) {
            const element = create();
            element.setAttribute(attribute as string, text);
            log.push(`"${text}" reads ${read(element)}`);
          }
          results[`${tag}.${name}`] = log;
        }
      }
      return results;
    },
    { tags: input, texts: TEXTS },
  );
  expect(found).toEqual([]);
});

test("an input of every type sanitizes, converts, steps and validates its value as in Chromium", async () => {
  const found = await differences((document) => {
    const results: Record<string, string[]> = {};
    const values = [
      "",
      " a\nb ",
      "a@b.c",
      "7",
      "0.25",
      "150",
      "13",
      "#AABBCC",
      "2024-02-29",
      "2024-02",
      "2020-W53",
      "10:30",
      "2024-02-29 10:30:00",
    ];
    for (const type of "text email url number range color date month week time datetime-local checkbox hidden file".split(
      " ",
    )) {
      for (const limits of ["", 'required min="1" max="9" step="4" pattern="\\d"']) {
        results[`${type} ${limits}`] = values.map((value) => {
          const box = Object.assign(document.createElement("div"), { innerHTML: `<input type="${type}" ${limits}>` });
          const input = box.firstChild as HTMLInputElement;
          const log: unknown[] = [value];
          try {
            input.value = value;
            log.push(
              input.value,
              input.valueAsNumber,
              input.valueAsDate,
              input.selectionEnd,
              input.matches(":invalid"),
            );
            for (const flag in input.validity) if (input.validity[flag as "valid"]) log.push(flag);
            if (input.value !== "") {
              input.valueAsNumber += 0;
              log.push(input.value);
              input.stepUp();
              log.push(input.value);
            }
          } catch (error) {
            log.push((error as Error).name);
          }
          return JSON.stringify(log);
        });
      }
    }
    return results;
  }, null);
  expect(found).toEqual([]);
});

import { expect, test } from "vitest";
import { functionElement } from "../../src/element/index.ts";
import { reportedErrors } from "../support/reported-errors.js";
import { create, define, mount, nextTask, stage } from "./mixin-support.ts";

function living(attributes?) {
  let life: unknown;
  const element = create(
    functionElement((given) => {
      life = given;
    }, attributes),
  );
  return { element, life, heard: [] };
}

test("the function runs once for each element, in its constructor, with the element as this", () => {
  const selves = [];
  const tag = define(
    functionElement(function () {
      selves.push(this);
    }),
  );
  const elements = [document.createElement(tag), document.createElement(tag)];
  expect(selves.map((self) => elements.indexOf(self))).toEqual([0, 1]);
});

test("an element can fill its shadow root when it first connects", () => {
  const element = mount(
    functionElement(function (life) {
      const shadow = this.attachShadow({ mode: "open" });
      life.once("connect", () => shadow.append("Alive"));
    }),
  );
  stage().append(element);
  expect(element.shadowRoot.innerHTML).toBe("Alive");
});

test("connect and disconnect come each time, with no payload, and only to their own element", () => {
  const { element, life, heard } = living();
  for (const name of ["connect", "disconnect"]) life.on(name, (payload) => heard.push(`${name} ${payload}`));
  stage().append(element, new element.constructor());
  stage().append(element);
  expect(heard).toEqual(["connect undefined", "disconnect undefined", "connect undefined"]);
});

test("an observed attribute gives the events of both versions of element-f, and others give none", () => {
  const { element, life, heard } = living(["a", "b"]);
  for (const name of ["attribute", "attribute:a", "attribute:c"]) life.on(name, (payload) => heard.push(payload));
  for (const name of ["a", "b", "c"]) element.setAttribute(name, "1");
  element.removeAttribute("a");
  expect(heard).toStrictEqual([
    { name: "a", previousValue: null, newValue: "1" },
    { previousValue: null, newValue: "1" },
    { name: "b", previousValue: null, newValue: "1" },
    { name: "a", previousValue: "1", newValue: null },
    { previousValue: "1", newValue: null },
  ]);
});

test.each(["on", "once"])("off cancels %s, for that event alone", (method) => {
  const { element, life, heard } = living();
  const listener = () => heard.push(element.isConnected);
  life[method]("connect", listener);
  life[method]("disconnect", listener);
  life.off("connect", listener);
  stage().appendChild(element).remove();
  expect(heard).toEqual([false]);
});

test("a listener added or removed during an event misses it", () => {
  const { element, life, heard } = living();
  const listener = () => heard.push("heard");
  life.on("connect", () => {
    life.off("connect", listener);
    life.on("connect", listener);
  });
  life.on("connect", listener);
  stage().append(element);
  expect(heard).toEqual([]);
});

test("a listener's error is reported, and stops neither other listeners nor later events", async () => {
  const errors = reportedErrors();
  const { element, life, heard } = living(["a"]);
  life.on("attribute", ({ newValue }) => {
    throw new Error(newValue);
  });
  life.on("attribute:a", ({ newValue }) => heard.push(newValue));
  element.setAttribute("a", "1");
  element.setAttribute("a", "2");
  await nextTask();
  expect(heard).toEqual(["1", "2"]);
  expect(errors.map((error) => error.message)).toEqual(["1", "2"]);
});

test("wrong arguments are named", () => {
  expect(() => functionElement("x-a")).toThrow(/needs a function.*"x-a"/);
  expect(() => functionElement(() => {}, "a")).toThrow(/array of names/);
  expect(() => living().life.on("connect")).toThrow(/"connect" must be a function/);
});

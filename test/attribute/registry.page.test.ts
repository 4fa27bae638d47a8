import { afterEach, expect, test } from "vitest";
import byDefault, {
  type CustomAttribute,
  CustomAttributeRegistry,
  customAttributes,
} from "../../src/attribute/index.ts";
import { reportedErrors } from "../support/reported-errors.js";

const settled = () => new Promise((resolve) => setTimeout(resolve));
afterEach(() => document.body.replaceChildren());

/** A tree with a registry of its own, in which `x-a` logs its callbacks. */
function setUp(html = "") {
  const root = document.body.appendChild(document.createElement("div"));
  root.innerHTML = html;
  const log: string[] = [];
  class Logged {
    declare ownerElement: Element;
    declare name: string;
    declare value: string;
    connectedCallback() {
      log.push(`+${this.ownerElement.id} ${this.name}=${this.value}`);
    }
    disconnectedCallback() {
      log.push(`-${this.ownerElement.id} ${this.name}`);
    }
    changedCallback(oldValue: string, newValue: string) {
      log.push(`${this.ownerElement.id} ${oldValue}>${newValue} (${this.value})`);
    }
  }
  const registry = new CustomAttributeRegistry(root);
  registry.define("x-a", Logged);
  const atDefinition = log.splice(0);
  const heard = async () => {
    await settled();
    return log.splice(0);
  };
  const $ = (id: string) => root.querySelector(`#${id}`) as HTMLElement;
  return { root, registry, log, Logged, atDefinition, heard, $ };
}

test("the default export is the document's registry", async () => {
  document.body.innerHTML = '<article bg-color="green"></article>';
  class BgColor {
    declare ownerElement: HTMLElement;
    declare value: string;
    connectedCallback() {
      this.changedCallback();
    }
    changedCallback() {
      this.ownerElement.style.backgroundColor = this.value;
    }
  }
  byDefault.define("bg-color", BgColor);
  const article = document.body.firstElementChild as HTMLElement;
  expect(article.style.backgroundColor).toBe("green");
  article.setAttribute("bg-color", "red");
  await settled();
  expect(article.style.backgroundColor).toBe("red");
  expect(customAttributes.get(article, "bg-color")).toBeInstanceOf(BgColor);
});

test("define connects what is already there at once, in tree order", () => {
  expect(setUp("<p id=p x-a=1><b id=b x-a></b></p><i id=i>").atDefinition).toEqual(["+p x-a=1", "+b x-a="]);
});

test("ownerElement, name and value are assigned after the constructor, and callbacks are optional", async () => {
  const errors = reportedErrors();
  const { registry, $ } = setUp("<p id=p x-b=1>");
  class Bare {
    keys = Object.keys(this);
  }
  registry.define("x-b", Bare);
  expect({ ...registry.get($("p"), "x-b") }).toEqual({ keys: [], ownerElement: $("p"), name: "x-b", value: "1" });
  $("p").setAttribute("x-b", "2");
  await settled();
  expect(registry.get($("p"), "x-b")?.value).toBe("2");
  $("p").remove();
  await settled();
  expect(errors).toEqual([]);
});

test("setting, changing and removing the attribute are heard a moment later", async () => {
  const { log, heard, registry, $ } = setUp("<p id=p>");
  $("p").setAttribute("x-a", "1");
  expect(log).toEqual([]);
  expect(await heard()).toEqual(["+p x-a=1"]);
  $("p").setAttribute("x-a", "2");
  expect(await heard()).toEqual(["p 1>2 (2)"]);
  $("p").removeAttribute("x-a");
  expect(log).toEqual([]);
  expect(await heard()).toEqual(["-p x-a"]);
  expect(registry.get($("p"), "x-a")).toBeUndefined();
});

test("an equal value is no change, and several changes in a tick are one", async () => {
  const { heard, $ } = setUp("<p id=p x-a=1>");
  $("p").setAttribute("x-a", "1");
  expect(await heard()).toEqual([]);
  $("p").setAttribute("x-a", "2");
  $("p").removeAttribute("x-a");
  $("p").setAttribute("x-a", "3");
  expect(await heard()).toEqual(["p 1>3 (3)"]);
});

test("an element made by a script connects only when it is inserted, with its descendants", async () => {
  const { root, heard } = setUp();
  const made = Object.assign(document.createElement("p"), { id: "p", innerHTML: "text<b id=b x-a=2></b>" });
  made.setAttribute("x-a", "1");
  expect(await heard()).toEqual([]);
  root.append("text", made, document.createComment(""));
  expect(await heard()).toEqual(["+p x-a=1", "+b x-a=2"]);
});

test("the descendants of a removed element disconnect", async () => {
  const { heard, $ } = setUp("<p id=p x-a><b><i id=i x-a>");
  $("p").remove();
  expect(await heard()).toEqual(["-p x-a", "-i x-a"]);
});

test("they disconnect even if the removed subtree is then taken apart", async () => {
  const { heard, $ } = setUp("<p id=p><b id=b x-a></b><i id=i x-a></i>");
  const [p, b, i] = ["p", "b", "i"].map($);
  p.remove();
  b.remove();
  i.removeAttribute("x-a");
  expect((await heard()).sort()).toEqual(["-b x-a", "-i x-a"]);
});

test("they disconnect even if a callback takes it apart", async () => {
  const { registry, heard, $ } = setUp("<p id=p x-clear></p><div id=d><b id=b x-a></b></div>");
  const d = $("d");
  registry.define(
    "x-clear",
    class {
      disconnectedCallback() {
        d.replaceChildren();
      }
    },
  );
  $("p").remove();
  d.remove();
  expect(await heard()).toEqual(["-b x-a"]);
});

test("removing an attribute with an empty value disconnects it", async () => {
  const { heard, $ } = setUp("<p id=p x-a>");
  $("p").removeAttribute("x-a");
  expect(await heard()).toEqual(["-p x-a"]);
});

test("what comes and goes in one tick is never connected", async () => {
  const { root, heard, $ } = setUp("<p id=p></p>");
  root.insertAdjacentHTML("beforeend", "<b id=b x-a></b>");
  $("b").remove();
  $("p").setAttribute("x-a", "1");
  $("p").removeAttribute("x-a");
  expect(await heard()).toEqual([]);
});

test("a move disconnects, then connects a new instance", async () => {
  const { registry, heard, $ } = setUp("<p id=p x-a=1></p><div id=d></div>");
  const first = registry.get($("p"), "x-a");
  $("d").append($("p"));
  expect(await heard()).toEqual(["-p x-a", "+p x-a=1"]);
  expect(registry.get($("p"), "x-a")).not.toBe(first);
});

test.each(["constructor", "connectedCallback", "changedCallback", "disconnectedCallback"])(
  "an error in %s is reported, and stops neither the batch nor later ones",
  async (place) => {
    const errors = reportedErrors();
    const { root, registry, heard, $ } = setUp();
    const failIn = (here: string) => {
      if (here === place) throw new Error(place);
    };
    registry.define(
      "x-bad",
      class {
        constructor() {
          failIn("constructor");
        }
        connectedCallback() {
          failIn("connectedCallback");
        }
        changedCallback() {
          failIn("changedCallback");
        }
        disconnectedCallback() {
          failIn("disconnectedCallback");
        }
      },
    );
    root.innerHTML = "<p id=p x-bad x-a=1></p><b id=b x-a=1></b>";
    expect(await heard()).toEqual(["+p x-a=1", "+b x-a=1"]);
    $("p").setAttribute("x-bad", "2");
    $("b").setAttribute("x-a", "2");
    expect(await heard()).toEqual(["b 1>2 (2)"]);
    root.replaceChildren();
    expect(await heard()).toEqual(["-p x-a", "-b x-a"]);
    expect(errors).toEqual([new Error(place)]);
  },
);

test("one class can serve several names, each with its own instance", async () => {
  const { registry, Logged, heard, $ } = setUp("<p id=p x-a=1 x-b=2>");
  registry.define("x-b", Logged);
  expect(await heard()).toEqual(["+p x-b=2"]);
  $("p").removeAttribute("x-a");
  expect(await heard()).toEqual(["-p x-a"]);
});

test.each(["tooltip", "x:on.click", "bgColor", "constructor"])("%s works as a name", async (name) => {
  const { root, registry, Logged, heard, $ } = setUp();
  registry.define(name, Logged);
  root.innerHTML = `<p id=p ${name}=1>`;
  expect(await heard()).toEqual([`+p ${name}=1`]);
  $("p").setAttribute(name, "2");
  expect(await heard()).toEqual(["p 1>2 (2)"]);
});

test("define loses no change that was waiting, and connects nothing twice", async () => {
  const { root, registry, Logged, heard, $ } = setUp("<p id=p x-a></p><b id=b x-b></b>");
  $("p").remove();
  root.append($("b"));
  registry.define("x-b", Logged);
  expect(await heard()).toEqual(["-p x-a", "+b x-b="]);
});

test("a constructor may call define", async () => {
  const { root, registry, Logged, heard } = setUp();
  let made = 0;
  registry.define(
    "x-outer",
    class {
      constructor() {
        made++;
        registry.define("x-b", Logged);
      }
    },
  );
  root.innerHTML = "<p id=p x-outer x-b></p><b id=b x-a></b>";
  expect((await heard()).sort()).toEqual(["+b x-a=", "+p x-b="]);
  expect(made).toBe(1);
});

test("defining a name again changes the class of later instances only", async () => {
  const { root, registry, Logged, $ } = setUp("<p id=p x-a></p>");
  class Second {}
  registry.define("x-a", Second);
  root.insertAdjacentHTML("beforeend", "<b id=b x-a></b>");
  await settled();
  expect(registry.get($("p"), "x-a")).toBeInstanceOf(Logged);
  expect(registry.get($("b"), "x-a")).toBeInstanceOf(Second);
});

test("a registry sees one tree, and a shadow root can have its own", async () => {
  const { Logged, heard, $ } = setUp("<div id=host></div><p id=p x-a></p>");
  const shadow = $("host").attachShadow({ mode: "open" });
  shadow.innerHTML = "<b id=b x-a></b>";
  expect(await heard()).toEqual([]);
  new CustomAttributeRegistry(shadow).define("x-a", Logged);
  expect(await heard()).toEqual(["+b x-a="]);
  shadow.append($("p"));
  expect(await heard()).toEqual(["-p x-a", "+p x-a="]);
});

test("an element that is a registry's root is covered too", () => {
  const { root, registry, Logged } = setUp();
  root.setAttribute("x-b", "1");
  registry.define("x-b", Logged);
  expect(registry.get<CustomAttribute>(root, "x-b")?.value).toBe("1");
});

test("a mutation searches only the subtree that changed, and a tree built in place only once", async () => {
  const { root, heard, $ } = setUp("<p id=p x-a=1></p><div id=d></div>");
  const searched: Element[] = [];
  const watched = (element: Element) => {
    const search = element.querySelectorAll.bind(element);
    const value = (selector: string) => {
      // The document's registry, from the first test, searches too.
      if (selector === "[x-a]") searched.push(element);
      return search(selector);
    };
    return Object.defineProperty(element, "querySelectorAll", { value });
  };
  const [, , d] = [root, $("p"), $("d")].map(watched);
  $("p").setAttribute("x-a", "2");
  let tip = d;
  for (let depth = 0; depth < 200; depth++) tip = tip.appendChild(watched(document.createElement("span")));
  tip.innerHTML = "<b id=b x-a></b>";
  expect(await heard()).toEqual(["+b x-a=", "p 1>2 (2)"]);
  expect(searched).toEqual([d.firstChild]);
});

test("bad arguments are refused at once, with the fix", () => {
  const { registry, Logged } = setUp();
  for (const root of [undefined, null, "body", {}]) {
    expect(() => new CustomAttributeRegistry(root as never)).toThrow(/Pass a document, a shadow root or an element/);
  }
  for (const name of ["", "a b", "a=b", undefined]) {
    expect(() => registry.define(name as never, Logged)).toThrow(/needs an attribute name/);
  }
  for (const Class of [undefined, new Logged(), () => {}]) {
    expect(() => registry.define("x-b", Class as never)).toThrow(/define\("x-b"\) needs a class/);
  }
});

test("a registry's tree need not be in a page", async () => {
  const { root, heard } = setUp("<p id=p x-a></p>");
  root.remove();
  root.insertAdjacentHTML("beforeend", "<b id=b x-a></b>");
  expect(await heard()).toEqual(["+b x-a="]);
});

import { expect, test, vi } from "vitest";
import { createElement, dispatch, upgrade } from "../../src/dom/index.ts";

const withMethods = (host: Element) => Object.assign(host, { save: vi.fn(), drop: vi.fn() });

function declared(html: string) {
  const page = document.createElement("div");
  page.setHTMLUnsafe(`<div><template shadowrootmode=open>${html}</template></div>`);
  return withMethods(page.firstElementChild);
}

/** Upgrades a host as a server would, lets `change` act on it, and adopts the markup that results. */
function roundTrip(template: string, change: (refs, root: ShadowRoot) => void, settings = {}) {
  const server = withMethods(document.createElement("div"));
  upgrade(server, template, settings);
  change(server.$refs, server.shadowRoot);
  const host = declared(server.shadowRoot.innerHTML);
  const nodes = [...host.shadowRoot.querySelectorAll("*")];
  upgrade(host, template, settings);

  expect(host.shadowRoot.innerHTML).toBe(server.shadowRoot.innerHTML);
  expect([...host.shadowRoot.querySelectorAll("*")].every((node, index) => node === nodes[index])).toBe(true);
  return { host, server };
}

/** Each reference as its place in the root, which is -1 for one that is outside. */
function places({ shadowRoot, $refs }): object {
  const all = [...shadowRoot.querySelectorAll("*")];
  return Object.fromEntries(
    Object.entries($refs).map(([name, found]) => [name, [found].flat().map((element) => all.indexOf(element))]),
  );
}

test("upgrade in a constructor makes the root, binds the methods and stores the references", () => {
  const save = vi.fn();
  customElements.define(
    "upgraded-button",
    class extends HTMLElement {
      constructor() {
        super();
        upgrade(this, '<button @ping="save" #button>Go</button>');
      }
      save(): void {
        save(this);
      }
    },
  );
  const host = document.createElement("upgraded-button");
  dispatch(host.$refs.button, "ping");
  expect(host.shadowRoot.innerHTML).toBe("<button>Go</button>");
  expect(save.mock.calls).toEqual([[host]]);
});

test("upgrading again keeps the nodes and binds once, and the returned function unbinds", () => {
  const host = withMethods(document.createElement("div"));
  const template = "<p #p @ping.window=save></p>";
  upgrade(host, template);
  const { p } = host.$refs;
  const unbind = upgrade(host, template);
  dispatch(window, "ping");
  unbind();
  dispatch(window, "ping");
  expect(host.$refs.p).toBe(p);
  expect(host.save).toHaveBeenCalledOnce();
});

test("an empty root is filled", () => {
  const host = declared("");
  upgrade(host, "<p #p></p>");
  expect(host.$refs.p).toBe(host.shadowRoot.firstChild);
});

test.each(["", "<button #go @ping=save>Go</button>", "<button #go @ping=drop></button>"])(
  "a hand-written root is bound once, by its own attributes, given the template %j",
  (template) => {
    const host = declared("<button>Other</button><p><button #go @ping=save>Hand</button></p>");
    const button = host.shadowRoot.querySelector("p button");
    upgrade(host, template);
    for (const each of host.shadowRoot.querySelectorAll("button")) dispatch(each, "ping");
    expect(host.$refs.go).toBe(button);
    expect([host.save.mock.calls.length, host.drop.mock.calls.length]).toEqual([1, 0]);
    expect(button.outerHTML).toBe("<button>Hand</button>");
  },
);

const FORM = `<style>p { color: red }</style><h1 #title>Title</h1><p #status class=note>Loading</p><ul #list></ul>
  <div #bar><button #save @ping=save>Save</button><button #drop @ping=drop>Delete</button></div>
  <input #field name=q><b #count>0</b><b #count>1</b><svg><circle #dot r=1 /></svg>`;

const changes = {
  nothing: () => {},
  "text that now equals a neighbour's": ({ count, title }) => {
    [count[0].textContent, count[1].textContent, title.textContent] = ["1", "2", "Hello"];
  },
  "attributes and text together": ({ status, dot }) => {
    Object.assign(status, { className: "done", textContent: "Done" });
    dot.setAttribute("r", "2");
  },
  "rows that hold look-alikes": ({ list }) => {
    list.innerHTML = "<li><button>Delete</button><input name=q></li>".repeat(3);
  },
  "siblings of the same tag put in front": ({ save, status }) => {
    save.before(createElement("button", {}, "New"));
    status.before(createElement("p", {}, "Banner"));
    status.textContent = "Ready";
  },
  "a removed sibling": ({ save }) => save.remove(),
  "a removed parent": ({ bar }) => bar.remove(),
  "swapped siblings": ({ bar, save }) => bar.append(save),
  "a moved element": ({ title, drop }) => title.after(drop),
  "a wrapped element with new text": ({ status, list }) => {
    status.textContent = "Ready";
    list.before(createElement("section", {}, status));
  },
};

test.each(Object.entries(changes))("a server's root keeps its nodes and gets its references, after %s", (_, change) => {
  const { host, server } = roundTrip(FORM, change);
  expect(places(host)).toEqual(places(server));
  dispatch(host.$refs.drop, "ping");
  expect([host.save.mock.calls.length, host.drop.mock.calls.length]).toEqual([0, 1]);
});

test("what the server removed is still a reference, outside the tree and inside its own parent", () => {
  const { $refs } = roundTrip(FORM, changes["a removed parent"]).host;
  expect([$refs.bar.parentNode, $refs.save.parentNode]).toEqual([null, $refs.bar]);
});

test("an id identifies an element whatever else changed", () => {
  const { host, server } = roundTrip("<p id=a #a>1</p><p #b>2</p><div #box></div>", ({ a, b, box }) => {
    box.append(Object.assign(a, { className: "x", textContent: "2" }));
    b.textContent = "1";
  });
  expect(places(host)).toEqual(places(server));
});

test("with cleanUp off, even identical elements are told apart", () => {
  const { host, server } = roundTrip(
    "<i #a></i><i #b></i><i #c></i>",
    ({ a, b, c }) => {
      a.remove();
      c.after(b);
    },
    { cleanUp: false },
  );
  expect(places(host)).toEqual(places(server));
});

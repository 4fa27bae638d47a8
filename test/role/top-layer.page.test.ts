import { afterEach, expect, test } from "vitest";
import { getName, outline, queryAll } from "../../src/role/index.ts";

afterEach(() => document.body.replaceChildren());

const buttons = (root = document.body) => queryAll(root, "button").map(getName);

function withDialogInShadow() {
  document.body.innerHTML = "<main><button>behind</button></main><div><button>slotted</button></div>";
  const root = document.querySelector("div").attachShadow({ mode: "open" });
  root.innerHTML = "<button>opener</button><dialog><button>own</button><slot></slot></dialog>";
  return root.querySelector("dialog");
}

test.each(["div", "dialog"])("what a <%s popover> holds is found while it is shown", (tag) => {
  document.body.innerHTML = `<button>page</button><${tag} popover><button>menu</button></${tag}>`;
  const popover = document.querySelector(tag);
  expect(buttons()).toEqual(["page"]);
  popover.showPopover();
  expect(buttons()).toEqual(["page", "menu"]);
  expect(getComputedStyle(popover).display).toBe("block");
  popover.hidePopover();
  expect(buttons()).toEqual(["page"]);
});

test("a modal dialog hides the rest, and any other dialog does not", () => {
  document.body.innerHTML = "<button>out</button><dialog><button>in</button></dialog>";
  const dialog = document.querySelector("dialog");
  dialog.showModal();
  expect(buttons()).toEqual(["in"]);
  dialog.close();
  dialog.show();
  expect(buttons()).toEqual(["out", "in"]);
});

test("a modal dialog escapes the inertness around it", () => {
  document.body.innerHTML = "<main inert><dialog><button>in</button></dialog></main>";
  document.querySelector("dialog").showModal();
  expect(buttons()).toEqual(["in"]);
});

test("of two modal dialogs, the one that was opened last is on top", () => {
  document.body.innerHTML = "<dialog><button>confirm</button></dialog><dialog><button>edit</button></dialog>";
  const [confirm, edit] = document.querySelectorAll("dialog");
  edit.showModal();
  confirm.showModal();
  expect(buttons()).toEqual(["confirm"]);
  confirm.close();
  expect(buttons()).toEqual(["edit"]);
});

test("a modal dialog in a shadow root hides the rest", () => {
  const dialog = withDialogInShadow();
  dialog.showModal();
  expect(buttons()).toEqual(["own", "slotted"]);
  expect(buttons(document.querySelector("main"))).toEqual([]);
  dialog.close();
  expect(buttons()).toEqual(["behind", "opener"]);
});

test("it still does when the focused element has been removed", () => {
  const dialog = withDialogInShadow();
  dialog.showModal();
  dialog.firstChild.remove();
  expect(buttons()).toEqual(["slotted"]);
  expect(outline(document.body)).toBe('- dialog:\n  - button "slotted"');
});

test("a tree outside the page is not behind its modal dialog", () => {
  withDialogInShadow().showModal();
  const detached = document.createElement("div");
  detached.innerHTML = "<button>apart</button>";
  expect(buttons(detached)).toEqual(["apart"]);
});

test("a shown popover has its text", () => {
  document.body.innerHTML = "a<div popover>b</div>";
  document.querySelector("div").showPopover();
  expect(document.body.innerText).toBe("a\nb");
});

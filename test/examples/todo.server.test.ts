// Components are tested in plain Node: `register` is the setup file, and there is no jsdom.
import { get, getName, queryAll } from "tagwright/role";
import { matchers } from "tagwright/testing";
import { beforeEach, expect, test } from "vitest";
import "../../examples/todo/components.js";
import { nextTask } from "../support/define.js";

expect.extend(matchers);

beforeEach(() => {
  document.body.innerHTML = `<todo-app todos='[{ "id": 1, "title": "Buy tea", "done": false }]'></todo-app>`;
  return nextTask();
});

test("a task is added, ticked and removed", async () => {
  get(document, 'textbox[name="New task"]').value = "<Bake>";
  get(document, 'button[name="Add"]').click();
  await nextTask();
  get(document, 'checkbox[name="Buy tea"]').click();
  await nextTask();
  expect(document.body).toMatchOutline(`
    - list:
      - listitem:
        - checkbox "Buy tea" [checked]
      - listitem:
        - checkbox "<Bake>"
    - status: 1 left`);
  get(document, "button[name=/remove buy/i]").click();
  await nextTask();
  expect(queryAll(document, "checkbox").map(getName)).toEqual(["<Bake>"]);
});

test("Escape empties the field", () => {
  const field = Object.assign(get(document, "textbox"), { value: "typed" });
  field.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" }));
  expect(field).toHaveAccessibleName("New task");
  expect(field.value).toBe("");
});

import { expect, test } from "vitest";

test("what needs layout exists and does nothing", async () => {
  const canvas = document.body.appendChild(document.createElement("canvas"));
  expect([canvas.offsetWidth, canvas.getBoundingClientRect().right, canvas.getContext("2d")]).toEqual([0, 0, null]);
  const animation = canvas.animate([], 60_000);
  await new Promise((resolve) => animation.addEventListener("finish", resolve));
  expect(await animation.finished).toBe(animation);
});

test("a handler attribute never runs", () => {
  document.body.innerHTML = '<button onclick="this.remove()"></button>';
  const button = document.body.firstChild as HTMLButtonElement;
  button.click();
  expect([button.isConnected, button.onclick]).toEqual([true, null]);
});

test("the data of a form is Node's own FormData", async () => {
  document.body.innerHTML = "<form><input name=a value=1></form>";
  const copy = await new Response(new FormData(document.body.firstChild as HTMLFormElement)).formData();
  expect([copy instanceof FormData, copy.get("a")]).toEqual([true, "1"]);
});

import { afterEach, expect, test } from "vitest";
import { $, createEventSource } from "../../src/dom/index.ts";

afterEach(() => document.body.replaceChildren());

test("focus, blur and select act on the element", () => {
  const input = $.input({ value: "abc" });
  $(document.body).append(input);
  input.focus();
  expect(document.activeElement).toBe(input.element);
  input.select();
  expect([input.element.selectionStart, input.element.selectionEnd]).toEqual([0, 3]);
  input.blur();
  expect(document.activeElement).toBe(document.body);
});

test("getRect measures the element, and a shape is drawn inside an SVG link", () => {
  const shape = $.rect({ width: 30, height: 20 });
  $(document.body).append($.svg($("svg:a", shape)));
  expect(shape.getRect()).toMatchObject({ width: 30, height: 20 });
});

test("value, name, href and src are the element's properties", () => {
  const [input, link, image] = [$.input({ value: "old" }), $.a(), $.img()];
  input.value = "new";
  input.name = "q";
  link.href = "#top";
  image.src = "data:,";
  expect([input.element.value, input.attribs.value, input.attribs.name]).toEqual(["new", "old", "q"]);
  expect([link.href, image.element.src]).toEqual([new URL("#top", location.href).href, "data:,"]);
});

test("a canvas has its width, height and getContext", () => {
  const canvas = $.canvas({ width: 4 });
  canvas.height = 2;
  expect([canvas.width, canvas.element.height]).toEqual([4, 2]);
  expect(canvas.getContext("2d")?.canvas).toBe(canvas.element);
});

test("media has play, pause, paused and currentTime", async () => {
  const video = $.video();
  video.element.muted = true;
  video.currentTime = 3;
  expect(video.currentTime).toBe(video.element.currentTime);
  const playing = video.play();
  expect(video.paused).toBe(false);
  video.pause();
  expect(video.paused).toBe(true);
  await expect(playing).rejects.toMatchObject({ name: "AbortError" });
});

test("a multiple select keeps every selected option", () => {
  const options = ["a", "b"].map((content) => $.option({ content, attribs: { selected: true } }));
  expect($.select({ content: options, attribs: { multiple: true } }).element.selectedOptions.length).toBe(2);
});

test("nodes of another window are wrapped and taken as content", () => {
  const frame = $.iframe();
  $(document.body).append(frame);
  const foreign = (frame.element.contentDocument as Document).createElement("b");
  $(foreign).append("x");
  expect($.p(foreign).innerHTML).toBe("<b>x</b>");
});

test("an error in a subscriber or an operator reaches the window, and the others go on", async () => {
  const reported: string[] = [];
  const stop = new AbortController();
  const record = (event: ErrorEvent): void => {
    event.preventDefault();
    reported.push(event.error.message);
  };
  window.addEventListener("error", record, { signal: stop.signal });
  const fail = (message: string) => (): never => {
    throw new Error(message);
  };
  const { emit, emitter } = createEventSource<number>();
  const seen: number[] = [];
  emitter.once().listen(fail("subscriber"));
  emitter.map(fail("operator")).listen(() => seen.push(-1));
  emitter.listen((value) => seen.push(value));
  emit(1);
  emit(2);
  await new Promise((resolve) => setTimeout(resolve));
  stop.abort();
  expect(seen).toEqual([1, 2]);
  expect(reported).toEqual(["subscriber", "operator", "operator"]);
});

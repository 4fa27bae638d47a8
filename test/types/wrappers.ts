import { fromEvent, type Observable } from "rxjs";
import {
  $,
  createEntity,
  createEventSource,
  type DOMContent,
  type DomEntity,
  type ElementClassDescriptor,
  type ElementDescriptor,
  type EventStream,
  type JelEntity,
} from "tagwright/dom";

// The element's type follows the tag.
$.input().element satisfies HTMLInputElement;
$.circle().element satisfies SVGCircleElement;
$("a#home.link").element satisfies HTMLAnchorElement;
$("canvas.big#chart").getContext("2d") satisfies CanvasRenderingContext2D | null;
$("svg:a.link", { href: "/" }).element satisfies SVGAElement;
$["user-card"]({ name: "Ada" }).element satisfies HTMLElement;
$(document.createElement("video")).play() satisfies Promise<void>;
$.div().qsa("input")[0].value satisfies string;
$.div().qsa<HTMLImageElement>(".photo")[0].src satisfies string;
[$.input(), $.div()] satisfies DomEntity[];
[$.input(), $.svg()] satisfies DomEntity<Element>[];
// @ts-expect-error: no such tag
$.dvi();
// @ts-expect-error: a div has no value
$.div().value;
// @ts-expect-error: only the element decides this
$.video().paused = true;
// @ts-expect-error: the lookup may have found nothing
$(document.querySelector("p"));

const classes: ElementClassDescriptor = ["a", { b: true }];
const content: DOMContent = ["a", 1, null, [$.b(), document.createTextNode("")]];
const link: ElementDescriptor<"a"> = { href: "/", classes, content, style: { fontSize: "1em", "--gap": 0 } };
$.a(link).content = content;
$.ul(["a", "b"].map($.li));
$.input({
  on: {
    keydown(event) {
      this.value = event.key;
    },
    "value-changed": (event: CustomEvent<number>) => event.detail,
  },
});
$.input().on("click", function (event) {
  this.value = `${event.clientX}`;
}) satisfies () => void;
$.p().style("opacity", 0);
$.p().style.color = "red";
// @ts-expect-error: a div has no href
$.div({ href: "/" });
// @ts-expect-error: nor through the shorthand
$("div.box", { href: "/" });
// @ts-expect-error: an id belongs in attribs
$.div({ id: "a" });
// @ts-expect-error: no such style
$.div({ style: { colour: "red" } });
// @ts-expect-error: no such event
$.div({ on: { clik() {} } });
// @ts-expect-error: a descriptor is not content
$.div([{ content: "a" }]);
// @ts-expect-error: nor is a promise
$.div(Promise.resolve("a"));

const counter: JelEntity<{ count: number }> = createEntity(content, { count: 0 });
const plain: JelEntity<void> = createEntity("a");
$.div([counter, plain, counter.count]);
// @ts-expect-error: not in its api
counter.reset();

const { events } = $.div();
events.mousemove
  .takeUntil(events.mouseup)
  .map((event) => event.offsetX)
  .debounce(1)
  .buffer(2) satisfies EventStream<number[]>;
events["value-changed"] satisfies EventStream<Event>;
events.click satisfies EventStream<Event>;
fromEvent(events, "click") satisfies Observable<Event>;
fromEvent<MouseEvent>(events, "click") satisfies Observable<MouseEvent>;
const { emit, emitter } = createEventSource<string | number>();
emitter.filter((value) => typeof value === "string") satisfies EventStream<string>;
// @ts-expect-error: not a value of this source
emit(true);
// @ts-expect-error: a key event has no position
events.keydown.map((event) => event.offsetX);
// @ts-expect-error: no such event
events.clik;

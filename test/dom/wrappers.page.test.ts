import { describe, expect, test } from "vitest";
import { $, createEntity, createEventSource, type DOMContent } from "../../src/dom/index.ts";

const SVG = "http://www.w3.org/2000/svg";
const HTML = "http://www.w3.org/1999/xhtml";
const html = (wrapper: { element: Element }): string => wrapper.element.outerHTML;

describe("$", () => {
  test("$.tag makes that element, empty or with content", () => {
    expect(html($.div())).toBe("<div></div>");
    expect(html($.h2("Files"))).toBe("<h2>Files</h2>");
    expect(html($["user-card"]($.b(1)))).toBe("<user-card><b>1</b></user-card>");
  });

  test("a factory can be given straight to map", () => {
    expect(html($.ul(["a", "b"].map($.li)))).toBe("<ul><li>a</li><li>b</li></ul>");
  });

  test("the shorthand sets an id and classes, in any order and with no escapes", () => {
    expect(html($("div#main.a.b", "x"))).toBe('<div id="main" class="a b">x</div>');
    expect(html($("p.md:w-1/2#x"))).toBe('<p class="md:w-1/2" id="x"></p>');
  });

  test("the shorthand takes a descriptor, whose classes join its own", () => {
    expect(html($("a.x", { classes: "x y", href: "/", content: "Home" }))).toBe('<a class="x y" href="/">Home</a>');
  });

  test.each(["", ".a", "#a", "<div>", "div span", "img/onerror=x", "a>b"])("the shorthand %j is refused", (text) => {
    expect(() => $(text)).toThrow(/does not start with a tag name/);
  });

  test("an element has one wrapper", () => {
    const made = $.div();
    expect($(made.element)).toBe(made);
    expect($(document.body)).toBe($(document.body));
  });

  test("what is neither an element nor a string is refused", () => {
    expect(() => $(null as never)).toThrow(/needs an element or a string.*got null/);
    expect(() => $(document.createTextNode("") as never)).toThrow(TypeError);
  });

  test("$ is an ordinary function to whatever probes it", async () => {
    for (const key of ["then", "toJSON", "nodeType", "$$typeof", "__esModule", Symbol.iterator, Symbol.toPrimitive]) {
      expect(Reflect.get($, key)).toBeUndefined();
    }
    expect((await Promise.resolve($)) === $).toBe(true);
    expect(typeof String($)).toBe("string");
    expect(html(Reflect.apply($.call, $, [null, "i"]))).toBe("<i></i>");
  });
});

describe("SVG", () => {
  test("SVG's tags get its namespace, and keep their capitals", () => {
    const drawing = $.svg({ attribs: { viewBox: "0 0 1 1" }, classes: "icon", content: $.linearGradient() });
    expect(html(drawing)).toBe('<svg class="icon" viewBox="0 0 1 1"><linearGradient></linearGradient></svg>');
    for (const made of [drawing, $("circle.dot"), $.feBlend()]) expect(made.element.namespaceURI).toBe(SVG);
  });

  test("the prefix svg: makes SVG's version of a tag that HTML has too", () => {
    const drawing = $.svg([$("svg:a.link", { href: "/" }), $["svg:title"]("Map")]);
    expect(html(drawing)).toBe('<svg><a class="link" href="/"></a><title>Map</title></svg>');
    expect(drawing.qsa("*").map(({ element }) => element.namespaceURI)).toEqual([SVG, SVG]);
  });

  test("HTML's a and title are refused inside a drawing, except in a foreignObject", () => {
    expect(() => $.svg($.a())).toThrow('$("svg:a")');
    expect(() => $.g().append($.title())).toThrow('$("svg:title")');
    expect($.foreignObject($.a()).qsa("a")[0].element.namespaceURI).toBe(HTML);
  });

  test("xlink:href gets its namespace", () => {
    const { element } = $.use({ attribs: { "xlink:href": "#a" } });
    expect(element.getAttributeNS("http://www.w3.org/1999/xlink", "href")).toBe("#a");
  });
});

describe("content", () => {
  test("text, numbers, nodes and wrappers nest in arrays, and nothing and booleans are skipped", () => {
    const nodes = [document.createTextNode("t"), document.createElement("br")];
    expect($.p(["a", [0, [null, undefined, false, true, $.i("b")]], nodes]).innerHTML).toBe("a0<i>b</i>t<br>");
  });

  test("text and attribute values stay text", () => {
    const text = '"><b>&amp;';
    const { element } = $.p({ content: text, attribs: { title: text } });
    expect([element.children.length, element.textContent, element.getAttribute("title")]).toEqual([0, text, text]);
  });

  test("content may be 100,000 arrays and entities deep", () => {
    let content: DOMContent = "core";
    for (let depth = 0; depth < 100_000; depth++) content = depth % 2 ? [content] : createEntity(content);
    expect($.p(content).innerHTML).toBe("core");
  });

  test("content may be 200,000 items long", () => {
    expect($.p(Array(200_000).fill("x")).element.childNodes.length).toBe(200_000);
  });

  test("an array may be used twice, but not inside itself", () => {
    const items: DOMContent[] = ["x"];
    expect($.p([items, items]).innerHTML).toBe("xx");
    items.push([items]);
    expect(() => $.p(items)).toThrow(/contains itself/);
  });

  test("what is not content is refused, and the element is left as it was", () => {
    const paragraph = $.p("kept");
    expect(() => {
      paragraph.content = ["new", {} as never];
    }).toThrow(/Content must be.*Object/);
    expect(paragraph.innerHTML).toBe("kept");
    expect(() => $.p(Promise.resolve() as never)).toThrow(/Promise/);
    expect(() => $.p(createEventSource().emitter as never)).toThrow(/EventStream/);
  });

  test("a template's content goes into its fragment", () => {
    const template = $.template($.b("x"));
    expect(html(template)).toBe("<template><b>x</b></template>");
    expect([template.content.length, template.qsa("b").length]).toEqual([1, 1]);
  });

  test("an entity stands for its content, and has the live members of its api", () => {
    const label = $.span("0");
    const counter = createEntity([label, "!"], {
      get count() {
        return Number(label.innerHTML);
      },
      set count(count) {
        label.content = count;
      },
      hide: label.remove,
    });
    const host = $.div(counter);
    counter.count += 2;
    expect(host.innerHTML).toBe("<span>2</span>!");
    counter.hide();
    expect(host.innerHTML).toBe("!");
  });

  test("entities may share an api, which must be an object", () => {
    const api = { content: "not this" };
    expect($.p([createEntity("a", api), $.i(createEntity("b", api))]).innerHTML).toBe("a<i>b</i>");
    expect(() => createEntity("a", 1 as never)).toThrow(/needs an object/);
  });
});

describe("descriptors", () => {
  test("classes are strings, objects of flags and nested arrays", () => {
    expect($.p({ classes: ["a  b", [{ c: true, d: false }, ["a"]]] }).attribs.class).toBe("a b c");
    expect(html($.p({ classes: [] }))).toBe("<p></p>");
  });

  test("seven keys become attributes", () => {
    const keys = { value: 0, src: "data:,", href: "/", width: 1, height: 2, type: "t", name: "n" };
    expect(html($("x-y", keys))).toBe(
      '<x-y value="0" src="data:," href="/" width="1" height="2" type="t" name="n"></x-y>',
    );
  });

  test("attribs wins over those keys", () => {
    expect(html($.input({ name: "a", type: "url", attribs: { name: "b", type: false } }))).toBe('<input name="b">');
  });

  test("in attribs, true is the attribute's own name, and false and null leave it out", () => {
    const attribs = { required: true, disabled: false, title: null, alt: "" };
    expect(html($.input({ attribs }))).toBe('<input required="required" alt="">');
  });

  test.each(["a b", "a>b", "a=b", "a/b", ""])("the attribute name %j is refused", (name) => {
    expect(() => $.p({ attribs: { [name]: "x" } })).toThrow();
  });

  test("style takes camelCase names, and cssVariables names without dashes", () => {
    const { style } = $.p({ style: { fontSize: "2px", opacity: 0 }, cssVariables: { gap: 0 } }).element;
    expect([style.fontSize, style.opacity, style.getPropertyValue("--gap")]).toEqual(["2px", "0", "0"]);
  });

  test("on adds listeners, whose this is the wrapper", () => {
    const seen: unknown[] = [];
    const button = $.button({
      on: {
        click() {
          seen.push(this);
        },
        keyup: undefined,
      },
    });
    button.element.dispatchEvent(new Event("click"));
    expect(seen.map((each) => each === button)).toEqual([true]);
  });

  test("a key of the wrong kind is refused by name", () => {
    expect(() => $.p({ style: "color: red" as never })).toThrow(/"style" must be an object/);
    expect(() => $.p({ on: { click: "go()" as never } })).toThrow(/"click" needs a function/);
  });
});

describe("wrappers", () => {
  test("append adds content at the end, and remove takes the element out", () => {
    const item = $.b("2");
    const list = $.p("1");
    list.append(item, [3]);
    expect(list.innerHTML).toBe("1<b>2</b>3");
    item.remove();
    expect(list.innerHTML).toBe("13");
  });

  test("content reads the children, and assigning replaces them", () => {
    const bold = $.b("b");
    const paragraph = $.p(["a", bold]);
    expect(paragraph.content[1]).toBe(bold);
    paragraph.content = [paragraph.content.reverse(), "c"];
    expect(paragraph.innerHTML).toBe("<b>b</b>ac");
    paragraph.content = null;
    expect(paragraph.innerHTML).toBe("");
  });

  test("innerHTML is markup, classes is the class list, and qsa gives wrappers", () => {
    const box = $.div();
    box.innerHTML = "<i></i><i></i>";
    box.qsa("i")[1].classes.add("last");
    expect(box.innerHTML).toBe('<i></i><i class="last"></i>');
    expect(box.qsa(".last")[0]).toBe($(box.element.children[1]));
  });

  test("attribs reads, assigns, lists and removes attributes", () => {
    const { attribs, element } = $("p#a");
    attribs.title = "t";
    expect([attribs.id, attribs.lang, "title" in attribs, "lang" in attribs]).toEqual(["a", null, true, false]);
    expect(JSON.stringify(attribs)).toBe('{"id":"a","title":"t"}');
    attribs.id = null;
    delete attribs.title;
    expect(element.outerHTML).toBe("<p></p>");
  });

  test("style is read, assigned, or called with an object or a name and a value", () => {
    const { style, element } = $.p();
    style.color = "red";
    style({ marginTop: "1px", "--a": "b" });
    style("opacity", 0.5);
    expect([style.color, element.style.marginTop, style.opacity, style["--a"]]).toEqual(["red", "1px", "0.5", "b"]);
    style("color", null);
    expect(style.color).toBe("");
  });

  test("setCSSVariable takes a name and a value or an object, and null removes", () => {
    const box = $.div();
    box.setCSSVariable("a", 1);
    box.setCSSVariable({ b: "2", "--c": "3" });
    box.setCSSVariable("b", null);
    expect(["--a", "--b", "--c"].map((name) => box.element.style.getPropertyValue(name))).toEqual(["1", "", "3"]);
  });

  test("on returns a function that removes the listener", () => {
    const box = $.div();
    const seen: string[] = [];
    const stop = box.on("ping", (event) => seen.push(event.type));
    box.element.dispatchEvent(new Event("ping"));
    stop();
    box.element.dispatchEvent(new Event("ping"));
    expect(seen).toEqual(["ping"]);
  });

  test("a wrapper and its views can be awaited", async () => {
    const box = $.div();
    for (const each of [box, box.attribs, box.style, box.events]) expect((await each) === each).toBe(true);
  });

  test("calling a method that the element lacks names the tag", () => {
    expect(() => ($.div() as unknown as HTMLMediaElement).pause()).toThrow("<div> has no pause() method.");
  });
});

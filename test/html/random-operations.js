/**
 * Calls DOM methods at random, with right and wrong arguments alike, and returns a log of every result, error name and
 * resulting tree. It runs on both sides, so it names nothing outside itself.
 */
export function randomOperations(parse, dump, random, steps) {
  const { pick, below, chance } = random;
  const page = `<!doctype html><title> a  b </title><div id=a class="x Y" data-my-key=1>one<b>two</b><!--c--><?pi d?></div>
    <template><i name=n>t</i></template><svg viewBox="0 0 1 1"><a xlink:href=u>s</a></svg><table><tr><td id=b>c</table>`;
  const documents = [parse(page), parse("<p class=y>other")];
  const nodes = [...documents];
  const lists = [];
  const traversers = [];
  const remember = (node) => (nodes.includes(node) ? nodes.indexOf(node) : nodes.push(node) - 1);
  for (let index = 0; index < nodes.length; index++) for (const child of nodes[index].childNodes) remember(child);

  const describe = (value) => {
    if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
    if (value.nodeType) return `${value.nodeName}#${remember(value)}`;
    return `[${Array.from(value, describe)}]`;
  };
  const ofType = (...types) => pick(nodes.filter((each) => types.includes(each.nodeType)));
  const node = () => pick(nodes);
  const element = () => ofType(1);
  const htmlElement = () =>
    pick(nodes.filter((each) => each.namespaceURI === "http://www.w3.org/1999/xhtml" && each.tagName));
  const parent = () => ofType(1, 9, 11);
  const child = () => ofType(1, 3, 7, 8, 10);
  const characters = () => ofType(3, 7, 8);
  const document = () => pick(documents);
  const childOf = (holder) => (chance(0.15) ? node() : (holder.childNodes[below(3)] ?? null));
  const text = () => pick(["", "t", "a<b&\u00a0", " x\ny ", null, 7]);
  const items = () => Array.from({ length: below(4) }, () => (chance(0.3) ? text() : node()));
  const name = () =>
    pick(["id", "ID", "class", "viewBox", "a:b", "xml:lang", "xmlns", "href", "data-my-key", "1", "a b", ""]);
  const tag = () => pick(["div", "P", "template", "my-card", "br", "style", "body", "a:b", "svg", "1", "a b"]);
  const namespace = () =>
    pick([
      null,
      "",
      "urn:x",
      ...["1999/xhtml", "2000/svg", "1999/xlink", "XML/1998/namespace", "2000/xmlns/"].map(
        (path) => `http://www.w3.org/${path}`,
      ),
    ]);
  const token = () => pick(["x", "Y", "y", "z", "", "a b"]);
  const key = () => pick(["myKey", "other", "Upper", "bad-key", "a-1"]);
  const markup = () =>
    pick(["", "x", "<b>y</b>z", "<td>c", "<p><!--m-->", "<circle/>", "<div><template shadowrootmode=open>s"]);
  const position = () => pick(["beforebegin", "afterBegin", "beforeend", "afterend", "inside"]);
  const attribute = () => element().attributes[0] ?? document().createAttribute("made");
  const keep = (list) => lists[lists.push(list) - 1];
  const call = (target, method, ...args) => [
    `${describe(target)}.${method}(${args.map(describe)})`,
    () => target[method](...args),
  ];
  const set = (target, property, value) => [
    `${describe(target)}.${property} = ${describe(value)}`,
    () => Reflect.set(target, property, value) && null,
  ];
  const get = (target, ...properties) => [
    `${describe(target)}.${properties}`,
    () => properties.map((each) => target[each]),
  ];
  const withOwnChild = (holder, method, ...args) => call(holder, method, ...args, childOf(holder));
  const maybeForce = () => (chance(0.5) ? [] : [chance(0.5)]);

  const operations = [
    () => call(chance(0.9) ? parent() : node(), "appendChild", node()),
    () => withOwnChild(parent(), "insertBefore", ofType(1, 2, 3, 7, 8, 10, 11)),
    () => withOwnChild(parent(), "replaceChild", ofType(1, 2, 3, 7, 8, 10, 11)),
    () => withOwnChild(parent(), "removeChild"),
    () => call(ofType(1, 11), pick(["append", "prepend", "replaceChildren"]), ...items()),
    () => call(document(), pick(["append", "prepend"]), node()),
    () => call(child(), pick(["before", "after", "replaceWith"]), node()),
    () => call(pick(nodes.filter((each) => each.parentElement)), pick(["before", "after", "replaceWith"]), ...items()),
    () => call(child(), "remove"),
    () => call(ofType(1, 2, 3, 7, 8, 10, 11), "cloneNode", chance(0.7)),
    () => call(document(), pick(["importNode", "adoptNode"]), ofType(1, 2, 3, 8, 9, 10), chance(0.7)),
    () => call(node(), "normalize"),
    () => call(node(), pick(["contains", "isEqualNode", "isSameNode"]), node()),
    () => {
      const [label, compare] = call(node(), "compareDocumentPosition", node());
      return [label, () => (compare() & 1 ? "disconnected" : compare())];
    },
    () => call(node(), "getRootNode", { composed: chance(0.5), length: 0 }),
    () => call(node(), "lookupNamespaceURI", pick([null, "a", "xlink", "xml"])),
    () => call(document(), "createElement", tag()),
    () => call(document(), "createElementNS", namespace(), tag()),
    () => call(document(), pick(["createTextNode", "createComment", "createDocumentFragment"]), text()),
    () => call(document(), "createProcessingInstruction", name(), pick(["d", "?>"])),
    () => call(document(), "createAttributeNS", namespace(), name()),
    () => call(document(), "getElementById", pick(["a", "b", "t", ""])),
    () => get(document(), "title", "head", "body", "doctype", "documentElement"),
    () => set(document(), "title", text()),
    () => call(element(), pick(["getAttribute", "hasAttribute", "removeAttribute", "getAttributeNode"]), name()),
    () => call(element(), "setAttribute", name(), text()),
    () => call(element(), "toggleAttribute", name(), ...maybeForce()),
    () => call(element(), "setAttributeNS", namespace(), name(), text()),
    () =>
      call(element(), pick(["getAttributeNS", "removeAttributeNS"]), namespace(), pick(["b", "href", "id", "lang"])),
    () =>
      call(
        element(),
        pick(["setAttributeNode", "removeAttributeNode"]),
        chance(0.5) ? attribute() : attribute().cloneNode(),
      ),
    () => call(keep(element().attributes), pick(["getNamedItem", "removeNamedItem"]), name()),
    () => get(element().attributes, "length", 0, "id", "class"),
    () => get(attribute(), "name", "localName", "prefix", "namespaceURI", "value", "ownerElement"),
    () => call(keep(element().classList), pick(["add", "remove", "replace"]), token(), token()),
    () => call(element().classList, "toggle", token(), ...maybeForce()),
    () => {
      const [{ dataset }, chosen] = [htmlElement(), key()];
      const change = chance(0.7) ? () => Reflect.set(dataset, chosen, "v") : () => delete dataset[chosen];
      return [`dataset.${chosen}`, () => [change(), dataset[chosen], Object.entries(dataset)]];
    },
    () => set(node(), pick(["textContent", "nodeValue"]), text()),
    () => set(element(), "innerHTML", markup()),
    () => set(pick(nodes.filter((each) => each.tagName && each.parentElement)), "outerHTML", markup()),
    () => {
      const verdicts = nodes.map(() => pick([1, 1, 2, 3]));
      const filter = (each) => verdicts[nodes.indexOf(each)] ?? 1;
      const kind = pick(["createTreeWalker", "createNodeIterator"]);
      return [kind, () => traversers.push(document()[kind](parent(), pick([-1, 1, 5]), pick([null, filter])))];
    },
    () => set(htmlElement(), pick(["innerText", "id", "className"]), text()),
    () => call(element(), "setHTMLUnsafe", markup()),
    () => call(element(), "insertAdjacentHTML", position(), markup()),
    () => call(element(), "insertAdjacentElement", position(), element()),
    () => call(element(), "insertAdjacentText", position(), text()),
    () => call(htmlElement(), "attachShadow", { mode: pick(["open", "closed"]), clonable: chance(0.5), length: 0 }),
    () => get(element(), "tagName", "localName", "prefix", "outerHTML", "shadowRoot", "content", "childElementCount"),
    () => get(node(), "textContent", "nodeValue", "isConnected", "parentElement", "lastChild", "previousSibling"),
    () => get(child(), "previousElementSibling", "nextElementSibling"),
    () => call(characters(), "replaceData", below(5) - 1, below(4) - 1, text()),
    () => call(characters(), pick(["substringData", "deleteData"]), below(5) - 1, below(4) - 1),
    () => call(ofType(3), "splitText", below(4)),
    () => get(ofType(3), "wholeText", "length"),
    () => get(keep(parent()[pick(["childNodes", "children"])]), below(4), "length", below(4)),
    () => get(keep(ofType(1, 9).getElementsByTagName(pick(["*", "b", "DIV", "a:b"]))), "length", "a"),
    () => get(keep(ofType(1, 9).getElementsByClassName(pick(["x", "y", "x Y", " "]))), "length"),
  ];

  const log = [];
  for (let step = 0; step < steps; step++) {
    const [label, run] = pick(operations)();
    try {
      log.push(`${label} → ${describe(run())}`);
    } catch (error) {
      // A call with several nodes has moved some by the time it fails, and Chromium leaves those elsewhere.
      if (/\.(append|prepend|replaceChildren|before|after|replaceWith)\(.*,/.test(label))
        return [...log, `${label} throws`];
      log.push(`${label} throws ${error.name}`);
    }
    // After a removal Chromium's iterators can stray outside their root, so one is only moved while it is new.
    const moved = label === "createNodeIterator" ? Array(8).fill(traversers.pop()) : traversers;
    for (const each of moved) {
      const moves = [
        "nextNode",
        "nextNode",
        "previousNode",
        "parentNode",
        "firstChild",
        "lastChild",
        "nextSibling",
        "previousSibling",
      ];
      const move = pick(moves.filter((name) => name in each));
      log.push(`${move} → ${describe(each[move]())}`);
    }
    if (lists.length > 0) log.push(`a kept list: ${describe(pick(lists)[below(4)])}`);
  }
  const roots = nodes.filter((each) => each.parentNode === null);
  return [...log, ...lists.map(describe), ...roots.map((root) => dump(root, true))];
}

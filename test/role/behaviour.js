/**
 * What the role engine does on any DOM, as `[claim, markup, probe, expected]`. A probe is given the entry's exports and
 * the `<body>` that holds the markup. It names nothing outside itself, so its source can be sent to a browser.
 */
const finds = (claim, markup, answers) => [
  claim,
  markup,
  `(role, body) => Object.fromEntries(${JSON.stringify(Object.keys(answers))}.map((selector) =>
    [selector, role.queryAll(body, selector).map((element) => element.getAttribute("id")).join(" ")]))`,
  answers,
];

const says = (claim, markup, probe, expected) => [claim, markup, String(probe), expected];

const failure = (claim, markup, probe, message) => [
  claim,
  markup,
  `(...args) => { try { (${probe})(...args) } catch (error) { return error.name + ": " + error.message } }`,
  message,
];

export const BEHAVIOURS = [
  finds("a password field is a textbox", "<label>PIN <input id=a type=password></label>", {
    'textbox[name="PIN"]': "a",
  }),
  finds("inert content is not found", "<div inert><button>Go</button></div>", { button: "" }),
  says(
    "a slotted name is found",
    "<p>Pay</p>",
    (role, body) => {
      body.firstChild.attachShadow({ mode: "open" }).innerHTML = "<button><slot></slot></button>";
      return role.get(body, 'button[name="Pay"]') === body.firstChild.shadowRoot.firstChild;
    },
    true,
  ),
  says(
    "matches come in the order of their slots, and closed roots are not entered",
    "<div><a id=a href=# slot=late>a</a><a id=b href=#>b</a><a href=# slot=none>c</a></div><p></p>",
    (role, body) => {
      body.firstChild.attachShadow({ mode: "open" }).innerHTML =
        "<slot></slot><a id=c href=#>c</a><slot name=late></slot>";
      body.lastChild.attachShadow({ mode: "closed" }).innerHTML = "<a href=#>d</a>";
      return role.queryAll(body, "link").map((link) => link.id);
    },
    ["b", "c", "a"],
  ),
  finds(
    "what is hidden in any way is not found",
    `<style>.gone{display:none}@media (max-width:600px){#a{display:none}}</style><button id=a></button><button hidden></button>
    <p class=gone><button></button></p><p aria-hidden=true><button></button></p><dialog><button></button></dialog>
    <p style=visibility:hidden><button></button><button id=b style=visibility:visible></button></p>
    <details><summary><button id=c></button></summary><button></button></details>`,
    { button: "a b c" },
  ),
  says(
    "answers follow changes to the tree and its styles",
    "<style></style><button>a</button>",
    (role, body) => {
      const [style, button] = body.children;
      const names = () => role.queryAll(body, "button").map(role.getName).join();
      const seen = [names()];
      style.textContent = ".x::after{content:'!'} .y{display:none}";
      for (const name of ["x", "y"]) {
        button.className = name;
        seen.push(names());
      }
      style.remove();
      return [...seen, names()];
    },
    ["a", "a!", "", "a"],
  ),
  finds(
    "a name is matched whole and in its case, unless a flag or a pattern says otherwise",
    `<button id=a>Save</button><button id=b> Save\n draft</button><button id=c>a/b "c" \\</button><button id=d></button><button id=e>1&nbsp;2</button>`,
    {
      'button[name="Save"]': "a",
      "button[name='save']": "",
      ' button [ name = "save" i ] ': "a",
      'button[name="Save draft" s]': "b",
      "button[name=/save/gi]": "a b",
      "button[name=/save/i][name=/draft/]": "b",
      'button[name=/a\\/b [/"]/]': "c",
      'button[name="a/b \\"c\\" \\\\"]': "c",
      'button[name=""]': "d",
      'button[name="1 2"]': "e",
    },
  ),
  finds(
    "hyphenated roles and synonyms work, and an unknown role matches nothing",
    "<nav id=a role=doc-toc></nav><img id=b alt=x>",
    {
      "doc-toc": "a",
      img: "b",
      image: "b",
      bogus: "",
    },
  ),
  finds(
    "checked, pressed, expanded and selected",
    `<input id=a type=checkbox checked><input id=b type=checkbox><p id=c role=checkbox aria-checked=mixed></p>
    <form><input id=d type=radio name=r checked><input id=e type=radio name=r checked></form>
    <button id=f aria-pressed=true aria-expanded=false></button><button id=g aria-pressed=false></button><button></button>
    <select><option id=h>x<option id=i>y</select><p id=j role=tab aria-selected=true></p>`,
    {
      "checkbox[checked]": "a",
      "checkbox[checked=false]": "b",
      'checkbox[checked="mixed"]': "c",
      "radio[checked]": "e",
      "button[pressed]": "f",
      "button[pressed=false]": "g",
      "button[expanded=false]": "f",
      "option[selected]": "h",
      "option[selected=false]": "i",
      "tab[selected=true]": "j",
    },
  ),
  finds(
    "level, current and disabled",
    `<h2 id=a></h2><h2 id=b aria-level=3></h2><p id=c role=heading></p><a id=d href=# aria-current=page></a><a id=e href=#></a>
    <fieldset disabled><legend><button id=f></button></legend><button id=g></button></fieldset><p aria-disabled=true><button id=h></button></p>`,
    {
      "heading[level=2]": "a c",
      "heading[level=3]": "b",
      'link[current="page"]': "d",
      "link[current=false]": "e",
      "button[disabled]": "g h",
      "button[disabled=false]": "f",
    },
  ),
  finds(
    "placeholder and valuetext",
    `<input id=a placeholder=Mail value=x><p id=b role=textbox aria-placeholder=Note>y</p><textarea id=c>z</textarea>
    <p id=d role=slider aria-valuenow=3></p><p id=e role=slider aria-valuenow=3 aria-valuetext=low></p><input id=f type=range max=10 value=5>
    <select id=g multiple><option selected>p<option>q<option selected>r</select>`,
    {
      'textbox[placeholder="Mail"]': "a",
      "textbox[placeholder=/note/i]": "b",
      "textbox[valuetext=/[xyz]/]": "a b c",
      "slider[valuetext=3]": "d",
      'slider[valuetext="low"]': "e",
      'slider[valuetext="5"]': "f",
      'listbox[valuetext="r"]': "g",
      'listbox[valuetext="q"]': "",
    },
  ),
  says(
    "the root is never a match; query gives the first or null, and within binds a root",
    "<nav><nav id=a></nav><nav id=b></nav></nav>",
    (role, { firstChild: nav }) => {
      const { query, queryAll, getAll } = role.within(nav);
      return [query("navigation").id, query("button"), queryAll("button"), getAll("navigation").length];
    },
    ["a", null, [], 2],
  ),
  says(
    "roles, names and descriptions of single elements, attached or not",
    "<button aria-describedby=d title=t><img alt=Close></button><p id=d>Ends it</p><b></b><img alt=''><label></label>",
    (role, body) => {
      const [button, ...others] = body.children;
      const attached = [
        role.getRole(button),
        role.getName(button),
        role.getDescription(button),
        ...others.map(role.getRole),
      ];
      button.remove();
      return [...attached, role.getName(button), role.getDescription(button)];
    },
    ["button", "Close", "Ends it", "paragraph", "generic", "none", null, "Close", "t"],
  ),
  says(
    "the title of a control that an empty label leaves nameless does not describe it",
    `<label><input type=checkbox title=t></label><label for=a hidden>A</label><input id=a title=t>
    <label>B <input type=checkbox title=t></label><label for=c></label><button id=c title=t>C</button>`,
    (role, body) => [...body.querySelectorAll("input,button")].map(role.getDescription),
    ["", "", "t", "t"],
  ),
  says(
    "nor does the title of a button whose value is empty",
    `<input type=submit value="" title=t><input type=button value="" aria-label=x title=t><input type=submit title=t>`,
    (role, body) => [...body.children].map(role.getDescription),
    ["", "", "t"],
  ),
  says(
    "a form is found although its fields hide its members",
    "<form aria-label=Shops><input name=closest><input name=matches><input name=children></form>",
    (role, body) => role.queryAll(body, 'form[name="Shops"]').length,
    1,
  ),
  says(
    "outline gives the tree as YAML",
    "<main><h1>Tea: hot</h1>Some <b>text</b><a href=/a>Go</a><input type=checkbox checked aria-label=Milk><p hidden>no</main>",
    (role, body) => role.outline(body).split("\n"),
    [
      "- main:",
      `  - 'heading "Tea: hot" [level=1]'`,
      "  - text: Some text",
      '  - link "Go":',
      "    - /url: /a",
      '  - checkbox "Milk" [checked]',
    ],
  ),
  failure(
    "a miss lists what comes close",
    "<form id=profile><button>Cancel</button><button>Save draft</button><button hidden>Save</button><a href=#>Save</a></form>",
    (role, body) => role.get(body.firstChild, 'button[name="Save"]'),
    'Error: Nothing matches role=button[name="Save"] inside <form id="profile">.\n' +
      'One match is hidden. With the role button, it has "Save draft" and "Cancel". With that name, it has the link "Save". ' +
      "To match part of a name, write [name=/save/i].",
  ),
  says(
    "a hidden element has the name that it would have if shown",
    `<dialog><label>Email <input class=a></label><button class=a><b>S</b>ave</button><fieldset class=a><legend>Size</legend></fieldset></dialog>
    <button class=a hidden><i aria-hidden=true>x</i>Close<i hidden> no</i></button><button class=a style=visibility:hidden><b>Go</b></button>
    <p inert><button class=a><b>Stay</b></button></p>`,
    (role, body) => [...body.querySelectorAll(".a")].map(role.getName),
    ["Email", "Save", "Size", "Close", "Go", "Stay"],
  ),
  failure(
    "a miss says that a labelled match is hidden",
    "<dialog><label>Email <input></label></dialog>",
    (role, body) => role.get(body, 'textbox[name="Email"]'),
    'Error: Nothing matches role=textbox[name="Email"] inside <body>.\nOne match is hidden. It shows no textbox.',
  ),
  says(
    "the root of a detached tree can be a label",
    "<label>PIN <input></label>",
    (role, body) => role.getName(body.removeChild(body.firstChild).lastChild),
    "PIN",
  ),
  says(
    "a slotted option is its list's value",
    "<p><b role=option aria-selected=true>A</b></p>",
    (role, body) => {
      body.firstChild.attachShadow({ mode: "open" }).innerHTML = "<div role=listbox><slot></slot></div>";
      return role.queryAll(body, 'listbox[valuetext="A"]').length;
    },
    1,
  ),
  finds("a soft hyphen need not be written", "<button id=a>Zah&shy;len</button>", { 'button[name="Zahlen"]': "a" }),
  failure(
    "a miss says which state differs",
    "<h1>Tea</h1>",
    (role, body) => role.getAll(body, "heading[level=2]"),
    'Error: Nothing matches role=heading[level=2] inside <body>.\nWith the role heading, it has "Tea" [level=1].',
  ),
  failure(
    "get refuses to choose",
    "<button id=a>A</button><button>B</button>",
    (role, body) => role.get(body, "button"),
    'Error: 2 elements match role=button inside <body>: <button id="a"> "A" and <button> "B".\nNarrow the selector, or use getAll.',
  ),
  failure(
    "a syntax error shows where",
    "",
    (role, body) => role.query(body, "button[name=Save]"),
    'SyntaxError: Invalid selector: expected "quoted text", a /pattern/, a number, true or false.\n  button[name=Save]\n              ^',
  ),
];

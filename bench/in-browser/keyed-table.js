// Runs in the page: a keyed table of 1,000 rows, through six changes, each with its layout.
import { html, render } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { patch } from "../../src/dom/index.ts";

const ROWS = 1000;

const arraysOf = ({ id, label }) => [
  "tr",
  { key: id },
  ["td", { class: "id" }, id],
  ["td", { class: "label" }, ["a", label]],
  ["td", { class: "remove" }, ["a", ["span", { class: "icon", "aria-hidden": "true" }]]],
  ["td", { class: "rest" }],
];

const templateOf = ({ id, label }) =>
  html`<tr><td class="id">${id}</td><td class="label"><a>${label}</a></td><td class="remove"><a><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>`;

export const CONTENDERS = {
  tagwright: (body, rows) => patch(body, rows.map(arraysOf)),
  "lit-html": (body, rows) =>
    render(
      repeat(rows, ({ id }) => id, templateOf),
      body,
    ),
};

const rowsFrom = (first) =>
  Array.from({ length: ROWS }, (_, index) => ({ id: first + index, label: `row ${(first + index) * 7919}` }));

const STEPS = {
  create: () => rowsFrom(1),
  replace: () => rowsFrom(ROWS + 1),
  "update every tenth": (rows) => rows.map((row, index) => (index % 10 ? row : { ...row, label: `${row.label} !!!` })),
  swap: (rows) => rows.with(1, rows.at(-2)).with(-2, rows[1]),
  "remove one": (rows) => rows.toSpliced(3, 1),
  clear: () => [],
};

export async function runRound(name) {
  const table = document.body.appendChild(document.createElement("table"));
  const body = table.createTBody();
  const samples = [];
  let rows = [];
  for (const [step, change] of Object.entries(STEPS)) {
    rows = change(rows);
    // The last step's painting must not fall into this one's time.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    CONTENDERS[name](body, rows);
    table.getBoundingClientRect();
    const milliseconds = performance.now() - start;
    samples.push({ step, milliseconds, work: body.innerHTML.replace(/<!--.*?-->/g, "") });
  }
  table.remove();
  return samples;
}

import "tagwright/server/register";
import "./components.js";
import { raw, render } from "tagwright/dom";
import { renderToString } from "tagwright/server";

export const TODOS = [
  { id: 1, title: "Buy tea", done: true },
  { id: 2, title: "Bake a cake", done: false },
];

export function renderPage(todos = TODOS) {
  const head = [
    ["meta", { charset: "utf-8" }],
    ["meta", { name: "viewport", content: "width=device-width" }],
    ["meta", { name: "color-scheme", content: "light dark" }],
    ["title", "To do"],
    ["script", { type: "module", src: "/browser.js" }],
  ];
  const body = ["main", ["todo-app", { todos: JSON.stringify(todos) }]];
  return renderToString(render(raw("<!doctype html>"), ["html", { lang: "en" }, ["head", head], ["body", body]]));
}

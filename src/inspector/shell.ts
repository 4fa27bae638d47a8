// The inspector's own page, rendered by our server before any browser sees it.
import { raw, render } from "../dom/index.ts";
import { renderToString } from "../server/index.ts";
import { STYLES } from "./page/styles.ts";

export const PATHS = { shell: "/", script: "/inspector.js", page: "/page" } as const;

export async function renderShell(name: string): Promise<string> {
  await import("../server/register.ts");
  await import("./page/index.ts");
  const head = [
    ["meta", { charset: "utf-8" }],
    ["meta", { name: "viewport", content: "width=device-width, initial-scale=1" }],
    ["title", name, " · tagwright"],
    ["link", { rel: "icon", href: "data:," }],
    ["style", STYLES],
    ["script", { type: "module", src: PATHS.script }],
  ];
  const body = ["inspector-app", { name, address: PATHS.page }];
  return renderToString(render(raw("<!doctype html>"), ["html", { lang: "en" }, ["head", head], ["body", body]]));
}

import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { askChromium } from "../support/role-oracle.js";
import { openStaticTab } from "../support/role-page.js";

const SOURCES = [
  "",
  'src=""',
  'src="data:image/png,broken"',
  'src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=="',
];
const TEXTS = ["", 'alt=""', "alt=x", "title=x"];

test("in a browser, an image's map is shown when Chromium shows it", async () => {
  const maps = SOURCES.flatMap((source) => TEXTS.map((text) => `${source} ${text}`)).map(
    (attributes, id) => `<img ${attributes} usemap=#m${id}><map name=m${id}><area href=# alt=${id}></map>`,
  );
  const tab = await openStaticTab();
  onTestFinished(tab.close);
  await tab.load(`<!doctype html>${maps.join("")}`);
  const { outputFiles } = buildSync({
    entryPoints: ["src/role/index.ts"],
    bundle: true,
    globalName: "role",
    write: false,
  });
  await tab.evaluate(outputFiles[0].text);

  const shown = (await askChromium(tab)).filter(({ role }) => role === "link").map(({ name }) => name);
  expect(shown).toHaveLength(6);
  expect(await tab.evaluate('role.queryAll(document, "link").map(role.getName)')).toEqual(shown);
});

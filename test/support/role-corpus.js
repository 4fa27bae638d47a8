// The pages on which roles are measured, each a `{ name, html }`.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { pagePaths, readPage } from "./pages.js";

const PACKAGES = fileURLToPath(new URL("../../node_modules", import.meta.url));
const OWN_PAGES = fileURLToPath(new URL("../role/pages", import.meta.url));

// A browser drops a byte-order mark as it decodes, so the text that we parse must not have one either.
const readText = (path) => readPage(path).replace(/^\ufeff/, "");
const htmlFilesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".html"))
    .sort();

/** One in `every` of the benchmark's pages, which are news sites and blogs of about 2013, without their linked sheets. */
export function benchmarkPages(every = 1) {
  return pagePaths
    .filter((_, index) => index % every === 0)
    .map((path) => ({ name: basename(path).slice(0, 8), html: readText(path) }));
}

/** Nothing is fetched, so each sheet that a page links by a relative address is put into it. */
function pageWithSheets(name, path) {
  const html = readText(path).replace(/<link (?=[^>]*rel="stylesheet")[^>]*href="([^":]+)"[^>]*>/g, (_, address) => {
    return `<style>${readText(join(path, "..", address))}</style>`;
  });
  return { name, html };
}

function adminTemplatePages() {
  const folder = join(PACKAGES, "startbootstrap-sb-admin/dist");
  const files = ["index.html", "layout-static.html", "register.html", "404.html"];
  return files.map((file) => pageWithSheets(`sb-admin/${file}`, join(folder, file)));
}

/** The design system ships each example as a fragment. They are dealt out over a few pages, under its sheet. */
function designSystemPages(pageCount = 4) {
  const folder = join(PACKAGES, "govuk-frontend/dist/govuk");
  const sheet = readText(join(folder, "govuk-frontend.min.css"));
  const examples = htmlFilesIn(join(folder, "components")).map((file, index) =>
    // The examples reuse ids, which would tie one's labels to another's fields.
    readText(join(folder, "components", file)).replace(
      /(?<=\s(?:id|for|aria-(?:labelledby|describedby|controls))=")[^"]+/g,
      (ids) => ids.replace(/\S+/g, `$&-${index}`),
    ),
  );
  return Array.from({ length: pageCount }, (_, page) => ({
    name: `govuk/${page + 1}`,
    html: `<!doctype html><html lang="en" class="govuk-template"><title>Components</title><style>${sheet}</style>
      <body class="govuk-template__body govuk-frontend-supported">
      <main>${examples.filter((_, index) => index % pageCount === page).join("\n")}</main>`,
  }));
}

/** Pages with present-day markup and sheets of 80 to 250 kB: two packages' own, and ours in test/role/pages. */
export function modernPages() {
  const ownPages = htmlFilesIn(OWN_PAGES).map((file) => pageWithSheets(file, join(OWN_PAGES, file)));
  return [...adminTemplatePages(), ...designSystemPages(), ...ownPages];
}

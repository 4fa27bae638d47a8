import { once } from "node:events";
import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { workAhead } from "../../dist/cli/pool.js";
import { batchesOf, countWorkers } from "../../src/cli/batches.ts";
import { folderWith, onTerminal, start, tagwright } from "./command.ts";

const nameOf = (index: number): string => `site/${String(index).padStart(3, "0")}.html`;

function site(length: number, page: (index: number) => string): Record<string, string> {
  return Object.fromEntries(Array.from({ length }, (_, index) => [nameOf(index), page(index)]));
}

const sourcesOf = (length: number, size: number) => Array.from({ length }, () => ({ file: "a.html", size }));

test.each(["query a --json --base https://shop.example/", "query h2 --text", "outline", "check rules.json"])(
  "`%s` gives the same output, messages and status with workers as without",
  (line) => {
    const folder = folderWith({
      // The first page takes longest, so later ones are ready before it.
      ...site(30, (index) => `${"<i></i>".repeat(index === 0 ? 5000 : 0)}<h2></h2><a href=${index}>${index}</a>`),
      [nameOf(7)]: Buffer.from([0x1f, 0x8b]),
      [nameOf(9)]: Buffer.from("<a>café", "latin1"),
      "rules.json": '{"a": "3"}',
    });
    const run = (workers: string) =>
      tagwright([...line.split(" "), "site", "-", "gone.html", nameOf(1), "--workers", workers], "<a>piped", folder);
    const alone = run("1");
    expect(alone).toMatchObject({ status: 2, stdout: expect.stringContaining("\n") });
    expect(alone.stderr).toMatch(/^.*007.*gzip.*\n.*009.*windows-1252.*\n.*gone.*\n$/);
    expect(run("3")).toEqual(alone);
  },
);

test.each([
  ["p", 0],
  ["b", 1],
])("with workers, looking for %s exits with %i", (locator, status) => {
  const folder = folderWith(site(4, (index) => (index === 1 ? "<p>" : "")));
  expect(tagwright(["query", locator, folder, "--workers", "2"]).status).toBe(status);
});

test("workers do the pages, and go only a little ahead of the reader", async () => {
  const folder = folderWith(site(1, () => "<p>"));
  let furthest = 0;
  const sources = Array.from({ length: 100 }, (_, index) => ({
    size: 1e6,
    get file() {
      furthest = Math.max(furthest, index);
      return `${folder}/${nameOf(0)}`;
    },
  }));
  const job = { command: "query", locator: "p", options: {} } as const;
  const turns = workAhead(sources, 2, { job, reading: { encoding: undefined, named: false } });
  const { value } = await turns.next();
  await turns.return(undefined);
  expect(value[1]).toMatchObject({ status: 0, lines: ["<p></p>"] });
  expect(furthest).toBeLessThan(10);
});

test("with workers too, output far larger than the command's memory gets through", async () => {
  const [depth, length] = [400, 250_000];
  const folder = folderWith(site(2, () => "<div>".repeat(depth) + "x".repeat(length)));
  const { child, outcome } = start(["query", "div", folder, "--workers", "2"], ["--max-old-space-size=64"]);
  let received = 0;
  for await (const chunk of child.stdout) received += chunk.length;
  expect(await outcome).toEqual({ status: 0, stderr: "" });
  expect(received).toBe(2 * depth * (length + 1) + "<div></div>".length * depth * (depth + 1));
});

test("a closed pipe stops the workers quietly", async () => {
  const folder = folderWith(site(40, () => `<p>${"x".repeat(100_000)}`));
  const { child, outcome } = start(["query", "p", folder, "never-opened.html", "--workers", "2"]);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await outcome).toEqual({ status: 0, stderr: "" });
});

test("workers start unasked only for a large job, and never outnumber the files", () => {
  expect(countWorkers(sourcesOf(100, 100_000), undefined)).toBe(0);
  expect(countWorkers(sourcesOf(60, 1e6), undefined)).toBe(availableParallelism() > 1 ? 2 : 0);
  expect(countWorkers(sourcesOf(3, 10), 8)).toBe(3);
  expect(countWorkers(sourcesOf(1, 10), 8)).toBe(0);
});

test("huge files are kept from the workers", () => {
  expect(countWorkers(sourcesOf(5, 1e8), 2)).toBe(0);
  const sources = [...sourcesOf(1, 10), ...sourcesOf(1, 1e8), ...sourcesOf(100, 10)];
  expect([...batchesOf(sources, 2)][1]).toEqual([sources[1]]);
});

test("progress shows on a terminal, is wiped at the end, and shows nowhere else", () => {
  const args = ["query", "p", folderWith(site(20, () => "<hr>"))];
  expect(onTerminal(args)).toMatch(/^1 of 20 files\r.* {13}\r$/s);
  expect(tagwright(args).stderr).toBe("");
});

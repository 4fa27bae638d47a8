// node examples/todo/server.js [PORT]
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { renderPage } from "./page.js";

const entry = fileURLToPath(new URL("browser.js", import.meta.url));
const [script] = buildSync({
  entryPoints: [entry],
  bundle: true,
  minify: true,
  format: "esm",
  write: false,
}).outputFiles;

const server = createServer(async ({ url }, response) => {
  if (url === "/browser.js") response.setHeader("content-type", "text/javascript").end(script.text);
  else if (url === "/") response.setHeader("content-type", "text/html").end(await renderPage());
  else response.writeHead(404).end();
});
server.listen(Number(process.argv[2] ?? 0), "127.0.0.1", () =>
  console.log(`http://127.0.0.1:${server.address().port}/`),
);

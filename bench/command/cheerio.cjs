// biome-ignore format: the peer is a one-line script, as someone would type it.
console.log(require("cheerio").load(require("node:fs").readFileSync(process.argv[2]))("h1").text());

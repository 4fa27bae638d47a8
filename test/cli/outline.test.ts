import { expect, test } from "vitest";
import { folderWith, tagwright } from "./command.ts";

test("outline prints the accessibility tree", () => {
  expect(tagwright(["outline"], "<h1>Tea</h1><p hidden>No</p><button>Buy</button>")).toEqual({
    status: 0,
    stdout: '- heading "Tea" [level=1]\n- button "Buy"\n',
    stderr: "",
  });
});

test("a page with nothing to show prints nothing and exits with 1", () => {
  expect(tagwright(["outline"], "<title>Tea</title>")).toEqual({ status: 1, stdout: "", stderr: "" });
});

test("several files are each named in a comment, and one that cannot be read does not stop the rest", () => {
  const folder = folderWith({ "a.html": "<hr>", "b.html": Buffer.from("<p>\xc4\xe3", "latin1") });
  expect(tagwright(["outline", "a.html", "gone.html", "b.html", "--encoding", "gbk"], "", folder)).toEqual({
    status: 2,
    stdout: "# a.html\n- separator\n# b.html\n- paragraph: 你\n",
    stderr: "tagwright: gone.html: no such file or directory\n",
  });
});

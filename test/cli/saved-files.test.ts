import { expect, test } from "vitest";
import { tagwright } from "./command.ts";

const PAGE = "<meta charset=utf-8>\n<p>café";
const text = (bytes: Uint8Array, ...flags: string[]) => tagwright(["query", "p", "--text", ...flags], bytes);

test.each([
  ["UTF-16 without a byte-order mark", Buffer.from(PAGE, "utf16le")],
  ["big-endian UTF-16 without one", Buffer.from(PAGE, "utf16le").swap16()],
  ["big-endian UTF-16 with one", Buffer.from(`\ufeff${PAGE}`, "utf16le").swap16()],
  ["upper-case tags and CRLF", Buffer.from("<META CHARSET=UTF-8>\r\n<P>café\r\n")],
  ["a declared code page", Buffer.from("<meta charset=latin1><p>café", "latin1")],
  ["a stray zero byte", Buffer.from("<p>café\0")],
])("a page with %s gives the clean page's result", (_, bytes) => {
  expect(text(bytes)).toEqual({ status: 0, stdout: "café\n", stderr: "" });
});

test.each([
  ["declares no encoding", Buffer.from("<p>café", "latin1"), "latin1"],
  ["declares UTF-8, but", Buffer.from(PAGE, "latin1"), "latin1"],
  ["looks like UTF-8", Buffer.from("<meta charset=latin1><p>café"), "utf-8"],
])("a page that may be misread gets the warning '%s', and --encoding settles it", (warning, bytes, label) => {
  expect(text(bytes)).toMatchObject({ status: 0, stderr: expect.stringContaining(warning) });
  expect(text(bytes, "--encoding", label)).toEqual({ status: 0, stdout: "café\n", stderr: "" });
});

test("UTF-32 is called that, instead of matching nothing", () => {
  const bytes = Buffer.from("\xff\xfe\0\0<\0\0\0p\0\0\0>\0\0\0", "latin1");
  expect(text(bytes)).toMatchObject({ status: 2, stderr: expect.stringContaining("is UTF-32") });
});

const MHTML = `From: <Saved by Blink>\r\nSubject: =?utf-8?Q?Caf?=\r\n =?utf-8?Q?=C3=A9?=\r\nMIME-Version: 1.0\r
Content-Type: multipart/related;\r\n\tboundary="b"\r\n\r\n--b\r\nContent-Type: text/html\r\n\r\n<p>caf=C3=A9`;

test.each([
  ["an MHTML archive", MHTML],
  ["a Safari web archive", "bplist00\xd1<p>tea"],
  ["a PDF", "%PDF-1.7\n"],
  ["a zip archive", "PK\x03\x04"],
  ["compressed with zstd", "\x28\xb5\x2f\xfd"],
  ["rich text", "{\\rtf1 <p>tea}"],
  ["an image", "\x89PNG\r\n"],
])("a file that is %s is called that, instead of being misread", (kind, content) => {
  const outcome = text(Buffer.from(content, "latin1"));
  expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(`is ${kind}`) });
});

test("a page that only speaks of MHTML, or has a U+FFFD of its own, is read with no warning", () => {
  const page = Buffer.from("<p>\nContent-Type: multipart/related \ufffd");
  expect(text(page)).toEqual({ status: 0, stdout: "Content-Type: multipart/related \ufffd\n", stderr: "" });
});

test("an encoding that browsers refuse is given as the reason why nothing is found", () => {
  const outcome = text(Buffer.from("<meta charset=iso-2022-kr><p>tea"));
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining("browsers refuse") });
});

test("an empty page is called that", () => {
  expect(text(Buffer.alloc(0))).toEqual({ status: 1, stdout: "", stderr: "tagwright: (standard input): is empty.\n" });
});

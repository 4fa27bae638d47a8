import { expect, test } from "vitest";
import { parseDocument, parseFragment } from "../../src/html/index.ts";

const bytes = (text) => Buffer.from(text, "latin1");

function read(input, options?) {
  const document = parseDocument(input, options);
  return [document.characterSet, document.body.textContent];
}

test.each([
  ["windows-1252", "\x80\x93", "€“"],
  ["ISO-8859-2", "\xb1", "ą"],
  ["KOI8-R", "\xc4\xc1", "да"],
  ["Shift_JIS", "\x93\xfa\x96\x7b\x5c", "日本\\"],
  ["EUC-JP", "\xc6\xfc\xcb\xdc", "日本"],
  ["ISO-2022-JP", "\x1b$BF|K\\\x1b(B", "日本"],
  ["EUC-KR", "\xc7\xd1\x8c\x63", "한똠"],
  ["Big5", "\xa4\xa4\xa4\xe5", "中文"],
  ["gb18030", "\x94\x39\xfc\x36", "😀"],
])("%s is read when a <meta> or the transport names it", (name, raw, text) => {
  expect(read(bytes(`<meta charset=${name}>${raw}`))).toEqual([name, text]);
  expect(read(bytes(raw), { encoding: ` ${name.toUpperCase()} ` })).toEqual([name, text]);
});

test("a byte-order mark beats the transport, which beats a <meta>", () => {
  const page = "<meta charset=koi8-r>\xc3\xa9";
  expect(read(bytes(`\xef\xbb\xbf${page}`), { encoding: "latin1" })).toEqual(["UTF-8", "é"]);
  expect(read(bytes(page), { encoding: "latin1" })).toEqual(["windows-1252", "Ã©"]);
});

test("UTF-16 is known by its byte-order mark or its XML declaration", () => {
  const littleEndian = (text) => Buffer.from(text, "utf16le");
  expect(read(littleEndian("\ufeff<p>é"))).toEqual(["UTF-16LE", "é"]);
  expect(read(littleEndian("\ufeff<p>é").swap16())).toEqual(["UTF-16BE", "é"]);
  expect(read(littleEndian("<?xml?><p>é"))).toEqual(["UTF-16LE", "é"]);
});

test("a <meta> past the first 1,024 bytes counts, and only the first does", () => {
  const page = `<title>\xc4</title><!--${"-".repeat(2000)}--><meta http-equiv=Content-Type content="text/html;charset='koi8-r'">`;
  const document = parseDocument(bytes(`${page}<meta charset=utf-8><p>\xc1`));
  expect([document.characterSet, document.title, document.body.textContent]).toEqual(["KOI8-R", "д", "а"]);
});

test("a real <meta> beats one that a script only mentions", () => {
  expect(read(bytes("<script>'<meta charset=gbk>'</script><meta charset=koi8-r>\xc4"))).toEqual(["KOI8-R", "д"]);
});

test("an XML declaration counts when there is no <meta>", () => {
  expect(read(bytes('<?xml version="1.0" encoding="iso-8859-2"?>\xb1'))).toEqual(["ISO-8859-2", "ą"]);
});

test("with nothing declared, valid UTF-8 is UTF-8 and the rest is windows-1252", () => {
  expect(read(Buffer.from("é"))).toEqual(["UTF-8", "é"]);
  expect(read(bytes("\xe9\x80"))).toEqual(["windows-1252", "é€"]);
  expect(read(bytes("plain"))).toEqual(["windows-1252", "plain"]);
});

test("labels that name nothing, or something a page cannot be in, are treated as the standard says", () => {
  expect(read(bytes("<meta charset=nonsense><meta charset=koi8-r>\xc4"), { encoding: "nonsense" })).toEqual([
    "KOI8-R",
    "д",
  ]);
  expect(read(Buffer.from("<meta charset=utf-16>é"))).toEqual(["UTF-8", "é"]);
  expect(read(bytes("<meta charset=x-user-defined>\x80"))).toEqual(["windows-1252", "€"]);
  expect(read(bytes("<meta charset=iso-2022-kr>abc"))).toEqual(["replacement", "\uFFFD"]);
});

test("a string is never decoded again", () => {
  expect(read("<meta charset=gbk>é", { encoding: "koi8-r" })).toEqual(["UTF-8", "é"]);
});

test("bytes may be any view or buffer, for a fragment too", () => {
  const { buffer } = new TextEncoder().encode("abéc");
  expect(read(buffer)[1]).toBe("abéc");
  expect(read(new DataView(buffer, 1, 3))[1]).toBe("bé");
  expect(parseFragment(bytes("<td>\xc4"), null, { encoding: "koi8-r" }).getHTML()).toBe("<td>д</td>");
});

import { listAttributes } from "../../dist/parser/attributes.js";
import { readDoctype } from "../../dist/parser/doctype.js";
import { decodeText } from "../../dist/parser/text.js";
import { Tokenizer } from "../../dist/parser/tokenizer.js";
import { filesIn } from "./files.js";

// The source's `const enum`s, which leave no trace in the build.
const Token = { Text: 0, StartTag: 1, EndTag: 2, Comment: 3, Doctype: 4, EndOfFile: 5 };
const TEXT_STATES = { "RCDATA state": 0, "RAWTEXT state": 1, "Script data state": 2, "PLAINTEXT state": 3 };
const REPLACE_NUL = 4;
const DROP_NUL = 8;

function describe(token) {
  const data = (decoding) => decodeText(token.source, token.dataStart, token.dataEnd, decoding);
  switch (token.type) {
    case Token.Text:
      // In the standard it is tree construction that drops a NUL.
      return ["Character", data(token.decoding & ~DROP_NUL)];
    case Token.StartTag: {
      const list = listAttributes(token.source, token.attributesStart);
      const attributes = Object.fromEntries(list.map(({ name, value }) => [name, value]));
      return ["StartTag", token.name.localName, attributes, ...(token.selfClosing ? [true] : [])];
    }
    case Token.EndTag:
      return ["EndTag", token.name.localName];
    case Token.Comment:
      return token.target === null ? ["Comment", data(REPLACE_NUL)] : ["Instruction", token.target, data(REPLACE_NUL)];
    default: {
      const { name, publicId, systemId, forceQuirks } = readDoctype(token);
      return ["DOCTYPE", name, publicId, systemId, !forceQuirks];
    }
  }
}

function tokenize(input, state, lastStartTag = null) {
  const inCdata = state === "CDATA section state";
  const token = new Tokenizer(inCdata ? `<![CDATA[${input}` : input);
  if (state in TEXT_STATES) token.nextText(TEXT_STATES[state], lastStartTag);
  else token.next(inCdata);
  const tokens = [];
  for (; token.type !== Token.EndOfFile; token.next(false)) tokens.push(describe(token));
  return tokens;
}

/** Tokens as comparable text, with neighbouring characters joined and attributes sorted. */
function format(tokens) {
  const joined = [];
  for (const [type, ...rest] of tokens) {
    if (type === "StartTag") rest[1] = Object.entries(rest[1]).sort();
    if (type === "Character" && joined.at(-1)?.[0] === type) joined.at(-1)[1] += rest[0];
    else if (type !== "Character" || rest[0] !== "") joined.push([type, ...rest]);
  }
  return JSON.stringify(joined);
}

function unescapeTwice(test) {
  const unescaped = (text) => text.replace(/\\u([\da-f]{4})/gi, (_, hex) => String.fromCharCode(`0x${hex}`));
  return JSON.parse(JSON.stringify(test), (_, value) => (typeof value === "string" ? unescaped(value) : value));
}

/** What is now a processing instruction, or one that the input cuts off; the suite still expects a comment. */
const INSTRUCTION = /^<\?(?:$|[A-Za-z_][\w-]*(?:$|[\t\n\f\r ?>]))/;

export function* tokenizerCases(folder) {
  for (const { file, text } of filesIn(folder, ".test")) {
    const { tests = [], xmlViolationTests = [] } = JSON.parse(text);
    for (const _ of xmlViolationTests) yield { name: file, excluded: "they are about output to XML" };
    for (const test of tests) {
      const { description, input, output, initialStates, lastStartTag } = test.doubleEscaped
        ? unescapeTwice(test)
        : test;
      const name = `${file}: ${description}`;
      if (INSTRUCTION.test(input) && output[0]?.[0] === "Comment") {
        yield { name, excluded: "they predate processing instructions" };
        continue;
      }
      const expected = format(output);
      const results = (initialStates ?? ["Data state"]).map((state) => format(tokenize(input, state, lastStartTag)));
      yield { name, input, expected, actual: results.find((result) => result !== expected) ?? results[0] };
    }
  }
}

import {
  Composer,
  type CST,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  Parser,
  visit,
} from "yaml";
import { type Problems, printable, quote, refuse } from "../model/errors.js";
import { LIMITS } from "../model/limits.js";
import type { Warn } from "./decode.js";
import { checkNesting, type Document, DocumentBuilder } from "./document.js";

const QUOTE_STARS = "put quotes around text that starts with *";
const QUOTE_TAGS = "put quotes around text that starts with !";

/** What a line that does not parse may hold, and the advice for it. */
const COMMON_MISTAKES: readonly [RegExp, string][] = [
  [/^ {0,200}\t/, "indent with spaces, not tabs"],
  [/\u00a0/, "this line has a no-break space; type a plain one"],
  [/(^|[\s{[,])\*/, QUOTE_STARS],
  [/(^|[\s{[,])!/, QUOTE_TAGS],
];

/** The tags that do not change a node's value. Any other tag would, or is really the start of a name such as !x1. */
const PLAIN_TAGS = {
  scalar: /^tag:yaml.org,2002:(str|int|float|bool|null|merge|python\/(str|unicode))$/,
  sequence: /^tag:yaml.org,2002:(seq|python\/(tuple|list))$/,
  mapping: /^tag:yaml.org,2002:(map|python\/dict)$/,
};

function isPlainlyTagged(node: Node, tag: string): boolean {
  if (isScalar(node)) return PLAIN_TAGS.scalar.test(tag) && (node.source !== "" || node.type !== "PLAIN");
  return (isSeq(node) ? PLAIN_TAGS.sequence : PLAIN_TAGS.mapping).test(tag);
}

/** A scalar's text, or null where YAML or R's YAML writer means that there is no value. */
function scalarValue(node: unknown): string | null {
  if (!isScalar(node) || node.tag?.endsWith(":null")) return null;
  const text = String(node.source ?? "");
  const isBare = node.type === "PLAIN" && !node.tag;
  return isBare && /^(|~|null|Null|NULL|\.nan|\.NaN|\.NAN|\.na(\.[a-z]+)?)$/.test(text) ? null : text;
}

/** The parser is fed one token at a time, so that deep nesting is refused before anything recurses on it. */
function* tokens(text: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    checkNesting(parser.stack.length - 2, lines.lineStarts.length);
  }
  yield* parser.end();
}

/** An instance in YAML. Every scalar but null stays the text that was written, so `no` and `1.10` are names like any other. */
export function readYaml(text: string, problems: Problems, warn: Warn): Document {
  if (text.length > LIMITS.yamlBytes) refuse("", `YAML is limited to ${LIMITS.yamlBytes / 2 ** 20} MB; use JSON`);
  const lines = new LineCounter();
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false });
  const documents = [...composer.compose(tokens(text, lines), true, text.length)];
  const [document, second] = documents.filter(({ contents }, i) => i === 0 || !isScalar(contents) || contents.value);
  const lineOf = (node: unknown): number => lines.linePos((node as Node | null)?.range?.[0] ?? 0).line;
  if (second) refuse(`line ${lineOf(second.contents)}`, "a second YAML document begins; a file holds one instance");
  for (const { pos, message } of document.errors.slice(0, 3)) {
    const { line } = lines.linePos(pos[0]);
    const written = text.slice(lines.lineStarts[line - 1], lines.lineStarts[line]);
    const advice = COMMON_MISTAKES.find(([pattern]) => pattern.test(written))?.[1];
    problems.add(`line ${line}`, `not valid YAML: ${message}${advice ? `; ${advice}` : ""}`);
  }
  problems.throwIfAny();
  for (const { pos, message } of document.warnings.filter(({ code }) => code !== "TAG_RESOLVE_FAILED").slice(0, 10)) {
    warn(`line ${lines.linePos(pos[0]).line}: ${printable(message)}`);
  }

  const targets = new Map<unknown, Node>();
  const anchors = new Map<string, Node>();
  visit(document, {
    Node(_, node) {
      const where = `line ${lineOf(node)}`;
      if (node.tag && !isPlainlyTagged(node, node.tag)) {
        refuse(where, `YAML reads ${quote(node.tag.replace("tag:yaml.org,2002:", "!!"))} as a tag; ${QUOTE_TAGS}`);
      }
      if (isAlias(node)) {
        targets.set(
          node,
          anchors.get(node.source) ?? refuse(where, `${quote(`*${node.source}`)} names no anchor; ${QUOTE_STARS}`),
        );
      } else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  const resolve = (node: unknown): unknown => targets.get(node) ?? node;
  let merged = 0;
  /** A mapping's own entries, then those merged in with `<<` that it does not have. */
  const entriesOf = (node: unknown, depth: number): { key: string; line: number; value: unknown }[] => {
    if (!isMap(node)) return refuse(`line ${lineOf(node)}`, "<< needs a mapping to merge");
    checkNesting(depth, lineOf(node));
    merged += node.items.length + 1;
    if (merged > LIMITS.entries) refuse(`line ${lineOf(node)}`, "aliases expand past the limit on entries");
    const pairs = node.items.map(({ key, value }) => {
      const name = resolve(key);
      if (!isScalar(name)) return refuse(`line ${lineOf(key)}`, "a key must be plain text");
      return {
        key: String(name.value ?? ""),
        line: lineOf(key),
        value,
        merge: name.value === "<<" && name.type === "PLAIN",
      };
    });
    const entries = pairs.filter((pair) => !pair.merge);
    const known = new Set(entries.map(({ key }) => key));
    for (const source of pairs.filter((pair) => pair.merge).map(({ value }) => resolve(value))) {
      for (const entry of (isSeq(source) ? source.items : [source]).flatMap((m) => entriesOf(resolve(m), depth + 1))) {
        if (!known.has(entry.key)) entries.push({ ...entry, merge: false });
        known.add(entry.key);
      }
    }
    return entries;
  };

  const builder = new DocumentBuilder(problems, true, Math.min(LIMITS.entries, 100_000 + 2 * text.length));
  const emit = (written: unknown): void => {
    const node = resolve(written);
    const line = lineOf(written);
    if (!isMap(node) && !isSeq(node)) {
      builder.value(scalarValue(node), line);
      return;
    }
    builder.begin(isSeq(node) ? [] : {}, line);
    if (isSeq(node)) for (const item of node.items) emit(item);
    else {
      for (const entry of entriesOf(node, 0)) {
        builder.property(entry.key, entry.line);
        emit(entry.value);
      }
    }
    builder.end();
  };
  emit(document.contents);
  return { data: builder.data, locate: (path) => builder.locate(path) };
}

// What to suggest in place of a loop that only tests for a key, or only counts.
import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { isBare, type Loop } from "./loops.js";
import { lostComment, type Replacement } from "./replacement.js";
import { field, parentOf } from "./syntax.js";

/** A loop over `null` or `undefined` finds no key, where our methods would throw. */
const argumentFor = (source: SourceCode, object: Node): string => {
  const text = source.getText(object);
  const hasFallback =
    object.type === "LogicalExpression" &&
    object.operator !== "&&" &&
    object.right.type === "ObjectExpression";
  if (hasFallback || object.type === "ObjectExpression") return text;
  const isTight = /^(Identifier|(This|Member|Call|Chain|TSNonNull)Expression)$/.test(object.type);
  return `${isTight ? text : `(${text})`} || {}`;
};

/** The boolean that a statement returns, if it is `return true` or `return false`. */
const answerOf = (node: Node | undefined): boolean | undefined => {
  const value = node?.type === "ReturnStatement" ? field(node.argument, "value") : undefined;
  return typeof value === "boolean" ? value : undefined;
};

/** The final `return true` after a loop that returns false, or the reverse, with no comment. */
const oppositeReturn = (source: SourceCode, { node, steps }: Loop): Node | undefined => {
  const [before, next] = field(parentOf(node), "body")?.slice?.(-2) ?? [];
  const answer = answerOf(steps[0]);
  if (before !== node || answer === undefined || answerOf(next) !== !answer) return undefined;
  const [first, last] = [source.getFirstToken(node)!, source.getLastToken(next)!];
  return source.commentsExistBetween(first, last) ? undefined : next;
};

/** The ranges of the loop's statement that remain without its `break`, or a guard that skips. */
const keptRanges = (source: SourceCode, { statement, steps, guard }: Loop): [number, number][] => {
  const cuts = [
    guard?.type === "IfStatement" ? guard : [],
    steps.filter((step) => isBare(step, "BreakStatement")),
  ];
  const ranges: [number, number][] = [];
  let [start, end] = statement.range!;
  for (const cut of cuts.flat()) {
    const before = source.getTokenBefore(cut, { includeComments: true })!;
    // A line comment must keep the line break that ends it.
    ranges.push([start, before.type === "Line" ? cut.range![0] : before.range![1]]);
    start = cut.range![1];
  }
  return [...ranges, [start, end]];
};

const indentAt = (source: SourceCode, node: Node): string =>
  /^[ \t]*/.exec(source.lines[node.loc!.start.line - 1]!)![0];

/** The statement for an `if` in the loop's place. */
const branchOf = (source: SourceCode, loop: Loop): string => {
  const { node, statement } = loop;
  const text = keptRanges(source, loop)
    .map((range) => source.text.slice(...range))
    .join("");
  if (statement.type !== "BlockStatement") return text.replace(/;?$/, ";");
  // The spaces in a template or a string that spans lines are part of its value.
  if (source.getTokens(statement).some(({ loc }) => loc.start.line < loc.end.line)) return text;
  return text.split(`\n${indentAt(source, statement)}`).join(`\n${indentAt(source, node)}`);
};

export const replaceLoop = (source: SourceCode, loop: Loop): Replacement => {
  const { node, counter } = loop;
  const next = oppositeReturn(source, loop);
  const statementWith = (call: string): string => {
    if (counter) return `${counter} += ${call};`;
    if (next) return `return ${call};`;
    const test = `if (${call}) ${branchOf(source, loop)}`;
    // An `else` after the loop belongs to an outer `if`.
    return source.getTokenAfter(node)?.value === "else" ? `{ ${test} }` : test;
  };
  const kept = [node.right.range!, ...(counter ? [] : keptRanges(source, loop))];
  return {
    node,
    name: counter ? "size" : "isEmpty",
    negated: !counter && answerOf(next) !== true,
    message: { messageId: "loop", data: { purpose: counter ? "counts" : "tests for a key" } },
    obstacle: lostComment(source, node, kept),
    doubt: `for…in ${loop.guard ? "" : "also visits inherited keys, and "}calls other Proxy traps`,
    rewrite: (callee) => ({
      range: [node.range![0], (next ?? node).range![1]],
      text: statementWith(`${callee}(${argumentFor(source, node.right)})`),
    }),
  };
};

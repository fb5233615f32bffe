// Finding `Object.keys(o).length`, and putting a call in its place.
import type { Rule, SourceCode } from "eslint";
import type { MemberExpression, Node, SimpleCallExpression } from "estree";
import { isWrittenByTemplate, tokensAround } from "./components.js";
import { emptinessTestOf } from "./emptiness.js";
import { lostComment, type Replacement } from "./replacement.js";
import { isBuiltIn } from "./scope.js";
import { isField, isWritten, keyOf, lineOf, withoutWrappers, withWrappers } from "./syntax.js";

/** A use of the idiom: `Object.keys(…).length`, or the same with `values` or `entries`. */
export type Count = {
  node: Node;
  call: SimpleCallExpression & { typeArguments?: Node };
  method: string;
};

export const asCount = (source: SourceCode, node: MemberExpression): Count | undefined => {
  if (keyOf(node) !== "length" || isWritten(node) || isWrittenByTemplate(node)) return undefined;
  if (isField(withWrappers(node), "callee", "tag")) return undefined;
  const call = withoutWrappers(node.object);
  if (call.type !== "CallExpression") return undefined;
  const callee = withoutWrappers(call.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const method = ["keys", "values", "entries"].find((name) => name === keyOf(callee));
  return method && isBuiltIn(source, callee.object, "Object") ? { node, call, method } : undefined;
};

/** The range of a call's arguments, with their parentheses. */
const argumentsOf = (tokens: SourceCode, call: Count["call"]): [number, number] => {
  const open = tokens.getTokenAfter(call.typeArguments ?? call.callee, (t) => t.value === "(")!;
  return [open.range[0], call.range![1]];
};

/** Whether a call in place of a node could join two statements that only a line break parts. */
const mayJoinLines = (tokens: SourceCode, node: Node): boolean => {
  const next = tokens.getTokenAfter(node);
  // `0 as number` ends before a line that starts with a bracket, and a call does not.
  if (next && next.loc.start.line > node.loc!.end.line && /^[([`]/.test(next.value)) return true;
  // A variable named `let`, followed by a name, would start a declaration.
  return tokens.getTokenBefore(node)?.value === "let";
};

/** Why a call cannot take the place of a node, if it cannot. */
const obstacleAt = (source: SourceCode, node: Node, call: Count["call"]): string | undefined => {
  const tokens = tokensAround(source, node);
  const lost = lostComment(tokens, node, [argumentsOf(tokens, call)]);
  if (lost || !mayJoinLines(tokens, node)) return lost;
  return `${lineOf(node)} could merge with the line beside it, as no semicolon parts them`;
};

/** Replaces a node with a call that has the same arguments. */
const rewrite = (source: SourceCode, node: Node, callee: string, call: Count["call"]): Rule.Fix => {
  const tokens = tokensAround(source, node);
  let text = callee + source.text.slice(...argumentsOf(tokens, call));
  // `new (Object.keys(o)).length.constructor` must not become `new Object.size(o).constructor`.
  if (isField(node, "object") && tokens.getFirstToken(node)!.value === "(") text = `(${text})`;

  const before = tokens.getTokenBefore(node);
  // As in `return!Object.keys(o).length`.
  if (before?.range[1] === node.range![0] && /\w$/.test(before.value)) text = ` ${text}`;
  return { range: node.range!, text };
};

export const replaceCount = (source: SourceCode, count: Count): Replacement => {
  const { call, method } = count;
  const test = emptinessTestOf(source, count.node);
  const node = test?.node ?? count.node;
  const name = test ? "isEmpty" : "size";
  return {
    node,
    name,
    negated: test?.negated ?? false,
    message: { messageId: name, data: { method } },
    obstacle: obstacleAt(source, node, call),
    doubt: method === "keys" ? undefined : `${method}() runs getters, and ${name}() does not`,
    rewrite: (callee) => rewrite(source, node, callee, call),
  };
};

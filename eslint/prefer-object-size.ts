import type { Rule, SourceCode } from "eslint";
import type { MemberExpression, Node, SimpleCallExpression } from "estree";
import { emptinessTestOf } from "./emptiness.js";
import { isBuiltIn, isField, isWritten, keyOf, withoutWrappers, withWrappers } from "./syntax.js";
import { mayTamper } from "./tampering.js";

/** A use of the idiom: `Object.keys(…).length`, or the same with `values` or `entries`. */
type Count = { node: Node; call: SimpleCallExpression & { typeArguments?: Node }; method: string };

const asCount = (source: SourceCode, node: MemberExpression): Count | undefined => {
  if (keyOf(node) !== "length") return undefined;
  if (isWritten(node) || isField(withWrappers(node), "callee", "tag")) return undefined;
  const call = withoutWrappers(node.object);
  if (call.type !== "CallExpression") return undefined;
  const callee = withoutWrappers(call.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const method = ["keys", "values", "entries"].find((name) => name === keyOf(callee));
  return method && isBuiltIn(source, callee.object, "Object") ? { node, call, method } : undefined;
};

/** Whether a call in place of a node could join two statements that only a line break parts. */
const mayJoinLines = (source: SourceCode, node: Node): boolean => {
  const next = source.getTokenAfter(node);
  // `0 as number` ends before a line that starts with a bracket, and a call does not.
  if (next && next.loc.start.line > node.loc!.end.line && /^[([`]/.test(next.value)) return true;
  // A variable named `let`, followed by `Object`, would start a declaration.
  return source.getTokenBefore(node)?.value === "let";
};

/** Replaces a node with a call that has the same arguments, unless a comment would be lost. */
const rewrite = (
  source: SourceCode,
  node: Node,
  callee: string,
  call: Count["call"],
): Rule.ReportFixer | undefined => {
  const open = source.getTokenAfter(call.typeArguments ?? call.callee, (t) => t.value === "(")!;
  const [start, end] = [open.range[0], call.range![1]];
  const comments = source.getCommentsInside(node);
  if (comments.some(({ range }) => range![0] < start || range![0] >= end)) return undefined;
  if (mayJoinLines(source, node)) return undefined;

  let text = callee + source.text.slice(start, end);
  // `new (Object.keys(o)).length.constructor` must not become `new Object.size(o).constructor`.
  if (isField(node, "object") && source.getFirstToken(node)!.value === "(") text = `(${text})`;

  const before = source.getTokenBefore(node);
  // As in `return!Object.keys(o).length`.
  if (before?.range[1] === node.range![0] && /\w$/.test(before.value)) text = ` ${text}`;
  return (fixer) => fixer.replaceText(node, text);
};

export const preferObjectSize: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: {
      description: "Prefer Object.size() and Object.isEmpty() to the length of a list of keys",
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      size: "Use Object.size() instead of Object.{{method}}().length.",
      isEmpty: "Use Object.isEmpty() instead of testing Object.{{method}}().length.",
      replace: "Replace with {{callee}}(), which runs no getters.",
    },
  },

  create(context) {
    const source = context.sourceCode;
    const counts: Count[] = [];
    let isObjectInDoubt = false;

    const report = ({ node: count, call, method }: Count): void => {
      const test = emptinessTestOf(source, count);
      const node = test?.node ?? count;
      const messageId = test ? "isEmpty" : "size";
      const callee = `${test?.negated ? "!" : ""}Object.${messageId}`;
      const isInWith = source.getAncestors(node).some(({ type }) => type === "WithStatement");
      const fix = isObjectInDoubt || isInWith ? undefined : rewrite(source, node, callee, call);
      // `values` and `entries` run getters, so only a person can tell that nothing is lost.
      const remedy =
        method === "keys"
          ? { fix }
          : { suggest: fix && [{ messageId: "replace", data: { callee }, fix }] };
      context.report({ node, messageId, data: { method }, ...remedy });
    };

    return {
      MemberExpression(node) {
        const count = asCount(source, node);
        if (count) counts.push(count);
      },
      "Identifier[name='Object']"(node: Node) {
        if (mayTamper(node)) isObjectInDoubt = true;
      },
      // In sloppy code, eval can declare a variable.
      "CallExpression[callee.name='eval']"(node: Node) {
        if (!source.getScope(node).isStrict) isObjectInDoubt = true;
      },
      "Program:exit": () => counts.forEach(report),
    };
  },
};

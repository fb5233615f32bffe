import type { Rule, SourceCode } from "eslint";
import type { MemberExpression, Node, SimpleCallExpression } from "estree";
import { isWrittenByTemplate, tokensAround, visitEverywhere } from "./components.js";
import { emptinessTestOf } from "./emptiness.js";
import { importer, type Callee } from "./imports.js";
import { maySend, realmDoubts } from "./realms.js";
import { isBuiltIn } from "./scope.js";
import { isField, isWritten, keyOf, lineOf, withoutWrappers, withWrappers } from "./syntax.js";
import { tamperingBy, type Concern } from "./tampering.js";

/** A use of the idiom: `Object.keys(…).length`, or the same with `values` or `entries`. */
type Count = { node: Node; call: SimpleCallExpression & { typeArguments?: Node }; method: string };

const asCount = (source: SourceCode, node: MemberExpression): Count | undefined => {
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
  const around = source.getAncestors(node).find(({ type }) => type === "WithStatement");
  if (around) return `the with statement on ${lineOf(around as Node)} can hide any name`;
  const tokens = tokensAround(source, node);
  const [start, end] = argumentsOf(tokens, call);
  const comments = tokens.getCommentsInside(node);
  const lost = comments.find(({ range }) => range![0] < start || range![0] >= end);
  if (lost) return `the comment on ${lineOf(lost)} would be lost`;
  if (!mayJoinLines(tokens, node)) return undefined;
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

/**
 * A fix that adds an import spans from it to the use, and a linter applies only one of them in a
 * pass. Thousands would fill the memory, so later uses wait for the pass in which the import exists.
 */
const maxImportFixes = 100;

export const preferObjectSize: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: {
      description: "Prefer Object.size() and Object.isEmpty() to the length of a list of keys",
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      { type: "object", properties: { import: { type: "boolean" } }, additionalProperties: false },
    ],
    messages: {
      size: "Use {{wanted}} instead of Object.{{method}}().length.{{note}}",
      isEmpty: "Use {{wanted}} instead of testing Object.{{method}}().length.{{note}}",
      replace: "Replace with {{callee}}().",
      import: "Import from object-size, and replace with {{callee}}().",
    },
  },

  create(context) {
    const source = context.sourceCode;
    if (!source) throw new Error("object-size/eslint-plugin needs ESLint 8.40 or later.");
    const isImported: boolean = context.options[0]?.import ?? false;
    const counts: Count[] = [];
    const mentions: Node[] = [];
    const senders: Node[] = [];
    const concerns: Concern[] = [];

    const reportAll = (): void => {
      for (const node of mentions) concerns.push(tamperingBy(source, node, isImported));
      const fileObstacle = concerns.find(({ obstacle }) => obstacle)?.obstacle;
      const fileDoubt = concerns.find(({ doubt }) => doubt)?.doubt;
      const realmDoubtAt = realmDoubts(source, senders);
      const uses = counts.map(({ node }) => node);
      const calleeFor = isImported
        ? importer(context, uses)
        : (_: Node, name: string): Callee => ({ name: `Object.${name}` });

      let importFixes = 0;
      for (const { node: count, call, method } of counts) {
        const test = emptinessTestOf(source, count);
        const node = test?.node ?? count;
        const name = test ? "isEmpty" : "size";
        const found = calleeFor(node, name);
        const callee = (test?.negated ? "!" : "") + found.name;
        const fix = () => [found.edit ?? [], rewrite(source, node, callee, call)].flat();

        const obstacle = fileObstacle ?? obstacleAt(source, node, call) ?? found.obstacle;
        const getters = method !== "keys" && `${method}() runs getters, and ${name}() does not`;
        const doubts = [fileDoubt, realmDoubtAt(node), found.doubt, getters].filter(Boolean);
        const why = obstacle ?? doubts.join("; ");
        const wanted = isImported ? `${name}() from object-size` : `Object.${name}()`;
        // Where there is only doubt, a person can tell that the fix is right.
        const suggestion = { messageId: found.doubt ? "import" : "replace", data: { callee }, fix };
        context.report({
          node,
          messageId: name,
          data: { wanted, method, note: why && ` Not fixed: ${why}.` },
          fix: why || (found.edit && ++importFixes > maxImportFixes) ? undefined : fix,
          suggest: why && !obstacle ? [suggestion] : [],
        });
      }
    };

    return {
      ...visitEverywhere(source, {
        MemberExpression(node) {
          const count = asCount(source, node);
          if (count) counts.push(count);
        },
        "Identifier[name='Object'], Literal.property[value='Object']": (node: Node) =>
          mentions.push(node),
      }),
      [maySend]: (node: Node) => senders.push(node),
      "CallExpression[callee.name='eval']"(node: Node) {
        const obstacle = `the eval on ${lineOf(node)} can declare variables, as it is not strict`;
        if (!source.getScope(node).isStrict) concerns.push({ obstacle });
      },
      "Program:exit"() {
        if (counts.length > 0) reportAll();
      },
    };
  },
};

// What the text of the code says about the value that it means. choose.ts goes by this.
import type { Node } from "estree";
import { changedBy, functions, namesIn, nodesIn } from "./syntax.ts";

export type Variable = { name: string; read: () => unknown };

export type Ending = {
  /** Those that the last statement declares or changes. */
  changed: Variable[];
  /** All that the code has, from its last statement back. */
  used: Variable[];
  /** Whether the last statement is like `{ a: f() }` or `const o = { a: f() }`. */
  callsInLiteral: boolean;
  isExpression: boolean;
};

const valueOf = (node: Node): Node => {
  if (node.type === "ExpressionStatement") return valueOf(node.expression);
  if (node.type === "SequenceExpression") return node.expressions.at(-1)!;
  return (node.type === "VariableDeclaration" && node.declarations.at(-1)!.init) || node;
};

/** What `var o` or `o = {}` declares for the whole script, even from inside a loop. */
const globalsOf = (node: Node): string[] => {
  if (node.type === "VariableDeclaration" && node.kind === "var") return namesIn(node);
  return node.type === "AssignmentExpression" && !("object" in node.left) ? namesIn(node.left) : [];
};

const changesIn = (node: Node, opaque?: RegExp): string[] => {
  const declared = node.type === "VariableDeclaration" ? [node] : [];
  return [...nodesIn(node, opaque).map(changedBy), ...declared].flatMap(namesIn).reverse();
};

/** The code of an `Ending`. `owner` is the text of the object that `$page.owner` holds, if any. */
export const endingOf = (statements: Node[], owner?: string): string => {
  const own = statements.flatMap((it) => [
    ...namesIn(it),
    ...nodesIn(it, functions).flatMap(globalsOf),
  ]);
  const variable = (name: string, code = name): string =>
    `{ name: ${JSON.stringify(name)}, read: () => { try { return ${code} } catch {} } }`;
  const variables = (names: string[]): string[] =>
    [...new Set(names)].filter((name) => own.includes(name)).map((name) => variable(name));

  const last = statements.at(-1)!;
  const isLiteral = valueOf(last).type === "ObjectExpression";
  const changed = variables(changesIn(last, isLiteral ? /ObjectExpression/ : functions));
  const used = statements.map((it) => [...changesIn(it), ...nodesIn(it).flatMap(namesIn)]);
  return `{
    changed: [${owner ? variable(owner, "$page.owner") : changed}],
    used: [${variables(used.reverse().flat())}],
    callsInLiteral: ${isLiteral && nodesIn(last, functions).some((it) => "callee" in it)},
    isExpression: ${last.type === "ExpressionStatement"},
  }`;
};

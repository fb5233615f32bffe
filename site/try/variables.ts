// What the text of the code says about the values that it uses. choose.ts goes by this.
import { intersection, uniq } from "es-toolkit";
import type { Node } from "estree";
import { functions, namesIn, nodesIn } from "./tree.ts";

/** The last statement declares or assigns, or else calls a function, or else only gives a value. */
export type Ending = "store" | "call" | "value";

export const endingOf = (last: Node): Ending => {
  const nodes = nodesIn(last, functions);
  const assigns = nodes.some((it: any) => it.expression?.type === "AssignmentExpression");
  if (assigns || last.type.endsWith("Declaration")) return "store";
  return nodes.some(({ type }) => type === "CallExpression") ? "call" : "value";
};

/** `o` in `const o = {}`, `class o {}` or `o = {}`. */
const declaredBy = (node: Node): string[] => {
  if ("declarations" in node) return node.declarations.flatMap(declaredBy);
  if ("id" in node && node.id) return namesIn(node.id);
  return node.type === "AssignmentExpression" && !("object" in node.left) ? namesIn(node.left) : [];
};

/** `o` in `o[key] = 1`, `o.a++` or `delete o.a`. */
const changedBy = (node: Node): string[] => {
  const updates = "prefix" in node && /delete|\+\+|--/.test(node.operator);
  return updates || node.type === "AssignmentExpression" ? namesIn(node).slice(0, 1) : [];
};

/**
 * Code to put before and after each statement, which notes the variables that it mentions and those
 * that it stores to. The last note wins, and so a call to `size` comes between the two.
 */
export const notesAround = (statements: Node[]): [before: string, after: string][] => {
  const own = statements.flatMap((it) => nodesIn(it, functions)).flatMap(declaredBy);
  // A declaration leaves the script's result as it is.
  const note = (name: string): string => `var {} = [$page.use("\`${name}\`", () => ${name})];`;
  const notes = (names: string[]): string => intersection(names, own).map(note).join("");
  return statements.map((statement) => [
    notes(uniq(namesIn(statement)).reverse()),
    notes([...uniq(nodesIn(statement).flatMap(changedBy)), ...declaredBy(statement)]),
  ]);
};

// Questions about a syntax tree.
import type { Node } from "estree";

export const rangeOf = (node: Node): [number, number] => node.range!;

export const functions = /Function|StaticBlock/;

/** A node and those inside it, parents first. It does not look inside a type that is `opaque`. */
export const nodesIn = (node: Node, opaque?: RegExp): Node[] => {
  const children = opaque?.test(node.type) ? [] : Object.values(node).flat();
  return [node, ...children.flatMap((it) => (it?.type && it.range ? nodesIn(it, opaque) : []))];
};

/** The field that leads from a node towards the variables that it names. */
const towardsNames: Record<string, string> = {
  ArrayPattern: "elements",
  AssignmentPattern: "left",
  ClassDeclaration: "id",
  FunctionDeclaration: "id",
  MemberExpression: "object",
  ObjectPattern: "properties",
  Property: "value",
  RestElement: "argument",
  VariableDeclaration: "declarations",
  VariableDeclarator: "id",
};

/** `o` in `o`, `o.a[0]`, `const [o] = list` or `function o() {}`. */
export const namesIn = (node?: Node): string[] => {
  if (node?.type === "Identifier") return [node.name];
  const field = node && towardsNames[node.type];
  return field ? [Reflect.get(node, field)].flat().flatMap(namesIn) : [];
};

const changers =
  /^(push|pop|shift|unshift|splice|fill|set|add|append|clear|assign|delete\w*|define\w+)$/;

/** `o.a` in `o.a = 1` or `delete o.a`, and `o` in `o.pop()` or `Reflect.set(o, "a", 1)`. */
export const changedBy = (node: Node): Node | undefined => {
  if (node.type === "AssignmentExpression") return node.left;
  if ("prefix" in node && /delete|\+\+|--/.test(node.operator)) return node.argument;
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const { object, property } = node.callee;
  if (!changers.test(namesIn(property).join())) return undefined;
  return /^(Object|Reflect|_)$/.test(namesIn(object).join()) ? node.arguments[0] : object;
};

// Questions about any JavaScript or TypeScript expression.
import type { Rule } from "eslint";
import type { Function, MemberExpression, Node, Property } from "estree";

export const parentOf = (node: Node): Node => (node as Rule.Node).parent!;

/** As in "line 3", for a message. */
export const lineOf = ({ loc }: Pick<Node, "loc">): string => `line ${loc!.start.line}`;

export const isFunction = (node: Node): node is Function =>
  /Function(Declaration|Expression)$/.test(node.type);

/** Nodes that have the value of the expression inside them. */
const wrappers = new Set([
  "ChainExpression",
  "TSAsExpression",
  "TSInstantiationExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
]);

export const withoutWrappers = (node: Node): Node =>
  wrappers.has(node.type) ? withoutWrappers((node as { expression: Node }).expression) : node;

export const withWrappers = (node: Node): Node =>
  wrappers.has(parentOf(node).type) ? withWrappers(parentOf(node)) : node;

/** Whether a node is one of the given fields of its parent, such as its `callee`. */
export const isField = (node: Node, ...fields: string[]): boolean =>
  fields.some((field) => Reflect.get(parentOf(node), field) === node);

/** The value of a literal, or undefined for an expression whose value is not plain to see. */
export const constantOf = (expression: Node): unknown => {
  const node = withoutWrappers(expression);
  if (node.type === "Literal") return node.value;
  if (node.type === "TemplateLiteral" && node.expressions.length === 0) {
    return node.quasis[0]!.value.cooked;
  }
  const isSigned = node.type === "UnaryExpression" && ["+", "-"].includes(node.operator);
  return isSigned && constantOf(node.argument) === 0 ? 0 : undefined;
};

export const keyOf = (node: MemberExpression | Property): unknown => {
  const key = node.type === "Property" ? node.key : node.property;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" && !node.computed ? key.name : constantOf(key);
};

/** Whether an expression is assigned, updated or deleted. */
export const isWritten = (expression: Node): boolean => {
  const node = withWrappers(expression);
  const parent = parentOf(node);
  switch (parent.type) {
    case "ArrayPattern":
    case "RestElement":
    case "UpdateExpression":
      return true;
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "Property":
      return parent.value === node && parentOf(parent).type === "ObjectPattern";
    default:
      return parent.type === "UnaryExpression" && parent.operator === "delete";
  }
};

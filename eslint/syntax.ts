// Questions about any JavaScript or TypeScript expression.
import type { Rule } from "eslint";
import type { Function, Node } from "estree";

export const parentOf = (node: Node): Node => (node as Rule.Node).parent!;

/** A field that only some nodes, or only some parsers, have. */
export const field = (node: unknown, name: string): any => (node as any)?.[name];

/** As in "line 3", for a message. */
export const lineOf = ({ loc }: Pick<Node, "loc">): string => `line ${loc!.start.line}`;

export const contains = (outer: Pick<Node, "range">, inner: Node): boolean =>
  outer.range![0] <= inner.range![0] && inner.range![1] <= outer.range![1];

export const isFunction = (node: Node): node is Function =>
  /Function(Declaration|Expression)$/.test(node.type);

/** Nodes that have the value of the expression inside them. */
const wrapper = /^(Chain|TS(As|Instantiation|NonNull|Satisfies))Expression$|^TSTypeAssertion$/;

export const withoutWrappers = (node: Node): Node =>
  wrapper.test(node.type) ? withoutWrappers((node as { expression: Node }).expression) : node;

export const withWrappers = (node: Node): Node =>
  wrapper.test(parentOf(node).type) ? withWrappers(parentOf(node)) : node;

/** Whether a node is one of the given fields of its parent, such as its `callee`. */
export const isField = (node: Node, ...fields: string[]): boolean =>
  fields.some((name) => field(parentOf(node), name) === node);

/** The value of a literal, or undefined for an expression whose value is not plain to see. */
export const constantOf = (expression: Node): unknown => {
  const node = withoutWrappers(expression);
  if (node.type === "Literal") return node.value;
  const isPlainTemplate = node.type === "TemplateLiteral" && node.expressions.length === 0;
  if (isPlainTemplate) return node.quasis[0]!.value.cooked;
  const isSigned = node.type === "UnaryExpression" && ["+", "-"].includes(node.operator);
  return isSigned && constantOf(node.argument) === 0 ? 0 : undefined;
};

/** The key of a member or a property, if it is plain to see. */
export const keyOf = (node: Node): unknown => {
  const key: Node | undefined = field(node, "key") ?? field(node, "property");
  if (key?.type === "PrivateIdentifier") return `#${key.name}`;
  return key?.type === "Identifier" && !field(node, "computed") ? key.name : key && constantOf(key);
};

/** The last name in `c`, `a.b.c` or `{ c: … }`, or else "". */
export const nameOf = (expression: Node | undefined): string => {
  const node = expression && withoutWrappers(expression);
  return String((node?.type === "Identifier" ? node.name : node && keyOf(node)) ?? "");
};

/** Whether an expression is assigned, updated or deleted. */
export const isWritten = (expression: Node): boolean => {
  const node = withWrappers(expression);
  const parent = parentOf(node);
  if (/^(Assignment|ForIn|ForOf)/.test(parent.type)) return isField(node, "left");
  if (parentOf(parent)?.type === "ObjectPattern") return isField(node, "value", "argument");
  const writesItsParts = /^(ArrayPattern|RestElement|UpdateExpression)$/.test(parent.type);
  return writesItsParts || field(parent, "operator") === "delete";
};

// Questions about a syntax tree.
import type { Node, Pattern, SimpleCallExpression } from "estree";

export const rangeOf = (node: Node): [number, number] => node.range!;

/** In the order of the text. */
export const childrenOf = (node: Node): Node[] =>
  Object.values(node)
    .flat()
    .filter((value) => value?.type && value.range)
    .sort((a, b) => rangeOf(a)[0] - rangeOf(b)[0]);

/** A node and those inside it, parents first. It does not look inside a node that `isOpaque`. */
export const nodesIn = (node: Node, isOpaque: (node: Node) => unknown): Node[] =>
  isOpaque(node) ? [node] : [node, ...childrenOf(node).flatMap((it) => nodesIn(it, isOpaque))];

export const isFunctionOrClass = ({ type }: Node): boolean => /Function|Class/.test(type);

/** The last of `a, b`, and any other expression itself. */
export const lastOf = (node: Node): Node =>
  node.type === "SequenceExpression" ? node.expressions.at(-1)! : node;

/** "size" for both `size` and `_.size`. */
const nameOf = (node: Node): string => {
  if (node.type === "Identifier") return node.name;
  if (node.type !== "MemberExpression") return "";
  if (node.property.type === "Literal") return String(node.property.value);
  return node.computed ? "" : nameOf(node.property);
};

/** `o` in `o.a[0]`, and `f()` in `f().a`. */
export const rootOf = (node: Node): Node =>
  node.type === "MemberExpression" ? rootOf(node.object) : node;

const namesIn = (pattern: Pattern | null): string[] => {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((it) => namesIn(it.type === "Property" ? it.value : it));
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
};

/** The names that a statement declares. `o = {}` declares one too, as it does in a console. */
export const declaredBy = (node: Node): string[] => {
  if (node.type === "VariableDeclaration") return node.declarations.flatMap((it) => namesIn(it.id));
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") {
    return namesIn(node.id);
  }
  const expression = node.type === "ExpressionStatement" ? node.expression : undefined;
  return expression?.type === "AssignmentExpression" ? namesIn(expression.left) : [];
};

const isCallOf = (node: Node, names: RegExp): node is SimpleCallExpression =>
  node.type === "CallExpression" && names.test(nameOf(node.callee));

const counters = /^(size|isEmpty|isEmptyObject|keysLength)$/;
const listers = /^(keys|values|entries|ownKeys|getOwnProperty(Names|Symbols))$/;

/** `o` in `Object.size(o)`, `_.isEmpty(o)` or `Object.keys(o).length`. */
export const countedBy = (node: Node): Node | undefined => {
  if (isCallOf(node, counters)) return node.arguments[0];
  const list = node.type === "MemberExpression" && nameOf(node) === "length" && node.object;
  return list && isCallOf(list, listers) ? list.arguments[0] : undefined;
};

/** `Object.size` in `list.map(Object.size)`. */
export const counterPassedBy = (node: Node): Node | undefined => {
  const callback = isCallOf(node, /^(map|every|some|forEach)$/) ? node.arguments[0] : undefined;
  return callback && counters.test(nameOf(callback)) ? callback : undefined;
};

const changingMethods = /^(push|pop|shift|unshift|splice|fill|set|add|append|delete|clear)$/;
const changingFunctions = /^(assign|definePropert(y|ies)|deleteProperty|set|setPrototypeOf)$/;

/** `o.a` in `o.a = 1` or `delete o.a`, `o.push` in `o.push(1)`, and `o` in `Object.assign(o, …)`. */
export const changedBy = (node: Node): Node | undefined => {
  if (node.type === "AssignmentExpression") {
    // The left side may be a pattern, as in `[o.a, o.b] = pair`.
    const isMember = ({ type }: Node): boolean => type === "MemberExpression";
    return nodesIn(node.left, isMember).find(isMember) ?? node.left;
  }
  if (node.type === "UpdateExpression") return node.argument;
  if (node.type === "UnaryExpression" && node.operator === "delete") return node.argument;
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  if (/^(Object|Reflect|_)$/.test(nameOf(node.callee.object))) {
    return isCallOf(node, changingFunctions) ? node.arguments[0] : undefined;
  }
  return isCallOf(node, changingMethods) ? node.callee : undefined;
};

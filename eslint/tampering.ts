// Whether a file may give Object methods of its own, or tests for ours. A fix there could change an
// answer, make a hand-written Object.size call itself, or break a fallback.
import type { SourceCode } from "eslint";
import type { Function, Node } from "estree";
import { isDeclared, variableAt } from "./scope.js";
import {
  constantOf,
  field,
  isField,
  isFunction,
  isWritten,
  keyOf,
  lineOf,
  parentOf,
  withoutWrappers,
  withWrappers,
} from "./syntax.js";

const oldMethods: unknown[] = ["keys", "values", "entries"];
const newMethods: unknown[] = ["size", "isEmpty"];

/** The function that an expression is or names, if this file has it. */
const functionOf = (source: SourceCode, expression: Node): Function | undefined => {
  const node = withoutWrappers(expression);
  const named = node.type === "Identifier" && variableAt(source, node, node.name)?.defs[0]?.node;
  const value = (named && (named.type === "VariableDeclarator" ? named.init : named)) || node;
  return isFunction(value) ? value : undefined;
};

/** The variable or parameter that an expression's value is put in. */
const receiverOf = (source: SourceCode, node: Node): Node | undefined => {
  const parent = parentOf(node);
  if (parent.type === "VariableDeclarator") return parent.init === node ? parent.id : undefined;
  if (parent.type.startsWith("Assignment") && isField(node, "right")) return field(parent, "left");
  // As in `const { Object: O } = globalThis`.
  if (parentOf(parent)?.type === "ObjectPattern") return field(parent, "value");
  if (parent.type === "CallExpression") {
    const { callee } = parent;
    const position = parent.arguments.indexOf(node as never);
    return callee.type === "MemberExpression" && keyOf(callee) === "call"
      ? functionOf(source, callee.object)?.params[position - 1]
      : functionOf(source, callee)?.params[position];
  }
  if (parent.type !== "ArrayExpression") return undefined;
  // As in `for (const type of [Object, Array])`, or the same with `forEach`.
  const user = parentOf(withWrappers(parent));
  if (user.type === "ForOfStatement") return field(user.left, "declarations")?.[0].id ?? user.left;
  const callback = user.type === "MemberExpression" && field(parentOf(user), "arguments")?.[0];
  return callback ? functionOf(source, callback)?.params[0] : undefined;
};

/** An expression, and each other one in the file that may have its value. */
const usesOf = (source: SourceCode, expression: Node): Node[] => {
  const uses = new Set([withWrappers(expression)]);
  for (const node of uses) {
    const parent = parentOf(node);
    const isBranch = parent.type === "ConditionalExpression" && parent.test !== node;
    if (isBranch || parent.type === "LogicalExpression") uses.add(withWrappers(parent));

    const receiver = receiverOf(source, node);
    const name = receiver?.type === "AssignmentPattern" ? receiver.left : receiver;
    if (name?.type !== "Identifier") continue;
    for (const use of variableAt(source, name, name.name)?.references ?? []) {
      if (!use.isWrite()) uses.add(withWrappers(use.identifier as Node));
    }
  }
  return [...uses];
};

/** The words in a callee's name, and in the one that it stands for after `add = Object.assign`. */
const wordsIn = (source: SourceCode, callee: Node): string => {
  const declared = callee.type === "Identifier" && variableAt(source, callee, callee.name)?.defs[0];
  const alias = declared && /^[\w$.:=\s]+$/.exec(source.getText(parentOf(declared.name)));
  const [name] = alias || /[\w$.]*\)?$/.exec(source.getText(callee).slice(-80))!;
  const words = name.split(/[\W_]+|(?=[A-Z])/);
  return words.join(" ").toLowerCase();
};

/** A function from elsewhere is judged by its name: `_.extend` defines, and `R.is` does not. */
const readers = /\b(get|has)\b/;
const definers =
  /\b(assign|defaults|define|delete property|extends?|install|merge|mixin|mock|patch|polyfill|replace|set prototype|shim|spy|stub)\b/;

/** The keys that an argument names or holds. An unknown key is undefined. */
const keysIn = (argument: Node): unknown[] => {
  const node = withoutWrappers(argument);
  if (node.type !== "ObjectExpression") return [constantOf(node)];
  return node.properties.map((part) => (part.type === "Property" ? keyOf(part) : undefined));
};

/** The keys of `Object` that this use of it may write. An unknown key is undefined. */
const keysWritten = (source: SourceCode, node: Node): unknown[] => {
  const parent = parentOf(node);
  if (parent.type === "MemberExpression" && parent.object === node) {
    if (keyOf(parent) === "__defineGetter__") return [undefined];
    return isWritten(parent) ? [keyOf(parent)] : [];
  }
  if (parent.type !== "CallExpression" || parent.callee === node) return [];
  const name = wordsIn(source, parent.callee);
  const position = parent.arguments.indexOf(node as never);
  const rest = parent.arguments.slice(position + 1);
  // As in `anyHelper(Object, "size", …)`.
  const key = rest[0] && constantOf(rest[0]);
  if (typeof key === "string") return readers.test(name) ? [] : [key];

  // `Reflect.set` takes three arguments, and a Map's `set` two.
  const defines = definers.test(name) || (/\bset\b/.test(name) && rest.length > 1);
  if (!defines || position !== (name.endsWith(" call") ? 1 : 0)) return [];
  return rest.length > 0 ? rest.flatMap(keysIn) : [undefined];
};

const isTested = (source: SourceCode, node: Node): boolean => {
  const parent = parentOf(node);
  if (parent.type === "CallExpression") return parent.optional && parent.callee === node;
  if (parent.type === "LogicalExpression") return parent.left === node;
  if (parent.type === "UnaryExpression" || isField(node, "test")) return true;
  if (parent.type !== "BinaryExpression") return false;
  const sides = [parent.left, parent.right].map((side) => source.getText(side));
  return sides.some((side) => /^(undefined|null|void 0)$/.test(side));
};

/** The key of `Object` that this use of it tests for, as in `Object.size ?? fallback`. */
const keyTested = (source: SourceCode, node: Node): unknown => {
  const parent = parentOf(node);
  if (parent.type === "MemberExpression") {
    return usesOf(source, parent).some((use) => isTested(source, use)) && keyOf(parent);
  }
  if (parent.type === "BinaryExpression")
    return parent.operator === "in" && constantOf(parent.left);
  if (parent.type !== "CallExpression" || parent.callee === node) return undefined;
  const next = parent.arguments[parent.arguments.indexOf(node as never) + 1];
  return next && constantOf(next);
};

/** Whether the name or string `Object` replaces the constructor itself. */
const replacesObject = (source: SourceCode, name: Node): boolean => {
  const parent = parentOf(name);
  // Sloppy code hoists a function out of its block, which scope analysis does not show.
  if (parent.type === "FunctionDeclaration" && parent.id === name) {
    return parentOf(parent).type !== "Program" && !source.getScope(parentOf(parent)).isStrict;
  }
  if (parent.type !== "MemberExpression" || parent.property !== name) {
    return isWritten(name) && !isDeclared(source, name, "Object");
  }
  const owner = source.getText(withoutWrappers(parent.object));
  return isWritten(parent) && ["globalThis", "global", "self", "window"].includes(owner);
};

/**
 * Why this mention of `Object` makes every fix in its file unsafe, if it does. A fix that imports
 * its function does not rely on `Object.size` or `Object.isEmpty`.
 */
export const tamperingBy = (source: SourceCode, name: Node, isImported: boolean) => {
  if (replacesObject(source, name)) return `${lineOf(name)} may replace Object`;
  const ours = isImported ? [] : newMethods;
  // As in `globalThis.Object`.
  for (const use of usesOf(source, isField(name, "property") ? parentOf(name) : name)) {
    const written = keysWritten(source, use);
    const method = written.find((key) => oldMethods.includes(key) || ours.includes(key));
    if (method) return `${lineOf(use)} may change Object.${method}`;
    if (written.includes(undefined)) return `${lineOf(use)} may change any method of Object`;
    const key = keyTested(source, use);
    const isFallback = ours.includes(key);
    if (isFallback) return `${lineOf(use)} tests for Object.${key}, so this may be a fallback`;
  }
  return undefined;
};

// Whether a file may give Object methods of its own, or tests for ours. A fix there could change an
// answer, make a hand-written Object.size call itself, or break a fallback.
import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { isDeclared } from "./scope.js";
import {
  constantOf,
  field,
  isField,
  isWritten,
  keyOf,
  lineOf,
  nameOf,
  parentOf,
  withWrappers,
} from "./syntax.js";

/** An `obstacle` rules a fix out. A `doubt` makes it a suggestion. */
export type Concern = { obstacle?: string; doubt?: string };

const isTested = (node: Node): boolean => {
  const parent = parentOf(node);
  if (parent.type === "CallExpression") return parent.optional && parent.callee === node;
  if (parent.type === "LogicalExpression") return parent.left === node;
  return /^(Unary|Binary)/.test(parent.type) || isField(node, "test");
};

/** Whether a value goes into a variable or a call, alone or in a list. */
const isHandedOn = (node: Node): boolean => {
  const parent = parentOf(node);
  if (/^(Array|Conditional|Logical)Exp/.test(parent.type)) return isHandedOn(withWrappers(parent));
  if (isField(node, "object")) return node.type === "ArrayExpression";
  if (isField(node, "right")) return parent.type !== "BinaryExpression";
  if (!field(parent, "arguments")?.includes(node)) return isField(node, "init");
  // Tests are full of `expect.any(Object)`.
  return !["any", "toBeInstanceOf"].includes(nameOf(field(parent, "callee")));
};

/** The key that stands beside `Object`, as in `"size" in Object` or `define(Object, "size", f)`. */
const keyBeside = (node: Node): unknown => {
  const parent = parentOf(node);
  if (field(parent, "operator") === "in") return constantOf(field(parent, "left"));
  if (isField(node, "object") && /^(hasOwnProperty|__defineGetter__)$/.test(nameOf(parent))) {
    return field(parentOf(parent), "arguments")?.map(constantOf)[0];
  }
  const list: Node[] = field(parent, "arguments") ?? [];
  return list.includes(node) ? list.map(constantOf)[list.indexOf(node) + 1] : undefined;
};

/** Whether the name `Object` replaces the constructor itself. */
const replacesObject = (source: SourceCode, name: Node): boolean => {
  // Sloppy code hoists a function out of its block, which scope analysis does not show.
  if (parentOf(name).type === "FunctionDeclaration" && isField(name, "id")) {
    const block = parentOf(parentOf(name));
    return block.type !== "Program" && !source.getScope(block).isStrict;
  }
  return isWritten(name) && !isDeclared(source, name, "Object");
};

/**
 * What one mention of `Object` means for the fixes in its file. Writing or testing for a method is
 * an obstacle, and handing `Object` on is a doubt. A fix that imports does not rely on our methods.
 */
export const tamperingBy = (source: SourceCode, name: Node, isImported: boolean): Concern => {
  const ours: unknown[] = isImported ? [] : ["size", "isEmpty"];
  const methods = [...ours, "keys", "values", "entries"];
  const line = lineOf(name);
  const doubt = `${line} hands Object to code that may change or test it`;
  // As in `globalThis.Object`.
  const owner = isField(name, "property") && field(parentOf(name), "object");
  const node = withWrappers(owner ? parentOf(name) : name);
  const parent = parentOf(node);

  const beside = keyBeside(node);
  if (methods.includes(beside)) return { obstacle: `${line} may change or test Object.${beside}` };
  if (parent.type === "MemberExpression" && parent.object === node) {
    const key = keyOf(parent);
    const method = withWrappers(parent);
    if (isWritten(method) && (key === undefined || methods.includes(key))) {
      return { obstacle: `${line} may change Object.${key ?? "keys"}` };
    }
    if (!ours.includes(key)) return {};
    if (isTested(method)) return { obstacle: `${line} tests for Object.${key}` };
    return isField(method, "init", "right") ? { doubt: `${line} may test for Object.${key}` } : {};
  }
  if (owner && !/^(globalThis|global|self|window)$/.test(nameOf(owner))) return {};
  if (replacesObject(source, node)) return { obstacle: `${line} may replace Object` };
  // `const { keys } = Object` hands on nothing, but `const { Object: O } = globalThis` does.
  const taken = isField(node, "init") && (field(parent, "id").properties as Node[]);
  if (taken) return taken.some((it) => ours.includes(keyOf(it))) ? { doubt } : {};
  const isUnpacked = parentOf(parent)?.type === "ObjectPattern" && !field(parent, "shorthand");
  return isUnpacked || (isHandedOn(node) && typeof beside !== "string") ? { doubt } : {};
};

// Whether a file may give Object methods of its own. A fix there could change an answer, or make
// a hand-written Object.size call itself.
import type { Node } from "estree";
import { constantOf, isField, isWritten, keyOf, parentOf, withWrappers } from "./syntax.js";

const newMethods: unknown[] = ["size", "isEmpty"];

/** An unknown key is undefined, and could be any of them. */
const keysThatMatter = [...newMethods, "keys", "values", "entries", undefined];

/** Whether this use of the name `Object` may replace it, or a method that a fix relies on. */
export const mayTamper = (name: Node): boolean => {
  // As in `globalThis.Object`.
  const node = withWrappers(isField(name, "property") ? parentOf(name) : name);
  const parent = parentOf(node);
  switch (parent.type) {
    case "MemberExpression": {
      if (isWritten(parent))
        return parent.object === node && keysThatMatter.includes(keyOf(parent));
      // Beside a feature test, as in `Object.size ?? fallback`, the idiom is there on purpose.
      const isUsed = parentOf(withWrappers(parent)).type === "CallExpression";
      return newMethods.includes(keyOf(parent)) && !isUsed;
    }
    case "CallExpression": {
      // As in `defineProperty(Object, "size", …)`, `assign(Object, …)` or `((O) => …)(Object)`.
      const position = parent.arguments.indexOf(node as never);
      if (position < 0) return false;
      const next = parent.arguments[position + 1];
      if (parent.callee.type.endsWith("FunctionExpression")) return true;
      return next !== undefined && keysThatMatter.includes(constantOf(next));
    }
    case "VariableDeclarator":
      return parent.init === node && parent.id.type === "Identifier";
    case "FunctionDeclaration":
      // Sloppy code hoists a function out of its block, which scope analysis does not show.
      return parent.id === node;
    default:
      return isWritten(node);
  }
};

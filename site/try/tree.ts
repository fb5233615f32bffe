// Questions about a syntax tree.
import type { Node } from "estree";

export const functions = /Function|StaticBlock/;

/** A node and those inside it, parents first. */
export const nodesIn = (node: Node, opaque?: RegExp): Node[] => {
  const children = opaque?.test(node.type) ? [] : Object.values(node).flat();
  return [node, ...children.flatMap((it) => (it?.type && it.range ? nodesIn(it, opaque) : []))];
};

/** `a` and `c` in `{ a = b, key: [c] }`. */
const namesIn = (pattern: any): string[] => {
  const { name, properties, elements, value, left, argument } = pattern ?? {};
  return name
    ? [name]
    : [properties ?? elements ?? value ?? left ?? argument ?? []].flat().flatMap(namesIn);
};

/** The top-level variables that a top-level statement declares, in order. */
export const variablesOf = (statement: Node): string[] =>
  nodesIn(statement, functions)
    .flatMap((it) =>
      it.type === "VariableDeclaration" && (it === statement || it.kind === "var")
        ? it.declarations
        : [],
    )
    .flatMap(({ id }) => namesIn(id));

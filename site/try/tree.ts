// Questions about a syntax tree.
import type { Node } from "estree";

export const functions = /Function|StaticBlock/;

/** A node and those inside it, parents first, without the `a` of `o.a` or `{ a: 1 }`. */
export const nodesIn = (node: Node, opaque?: RegExp): Node[] => {
  const fields = "computed" in node && !node.computed ? { ...node, key: 0, property: 0 } : node;
  const children = opaque?.test(node.type) ? [] : Object.values(fields).flat();
  return [node, ...children.flatMap((it) => (it?.type && it.range ? nodesIn(it, opaque) : []))];
};

/** The variables that a node mentions outside its functions, in order. */
export const namesIn = (node: Node): string[] =>
  nodesIn(node, functions).flatMap((it) => (it.type === "Identifier" ? it.name : []));

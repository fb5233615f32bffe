// Questions about a syntax tree, and edits of its text.
import type { Node } from "estree";

export const functions = /Function|StaticBlock/;

/** A node and those inside it, parents first. */
export const nodesIn = (node: Node, opaque?: RegExp): Node[] => {
  const children = opaque?.test(node.type) ? [] : Object.values(node).flat();
  return [node, ...children.flatMap((it) => (it?.type && it.range ? nodesIn(it, opaque) : []))];
};

type Editor = { characters: string[]; wrap: (node: Node, before: string, after?: string) => void };

/** Each character keeps its index through every edit, so the tree's positions stay true. */
export const editorOf = (text: string): Editor => {
  const characters = text.split("");
  const wrap: Editor["wrap"] = ({ range }, before, after = "") => {
    characters[range![0]] = before + characters[range![0]];
    characters[range![1] - 1] += after;
  };
  return { characters, wrap };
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

import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";
import { lineOf } from "./syntax.js";
import type { Concern } from "./tampering.js";

/** Code that a call can take the place of. */
export type Replacement = Concern & {
  node: Node;
  name: "size" | "isEmpty";
  negated: boolean;
  message: { messageId: string; data: Record<string, string> };
  /** Makes the edit, given what to call, such as "!Object.isEmpty". */
  rewrite: (callee: string) => Rule.Fix;
};

/** The obstacle, if a node has a comment outside the ranges that its replacement keeps. */
export const lostComment = (tokens: SourceCode, node: Node, kept: [number, number][]) => {
  const lost = tokens
    .getCommentsInside(node)
    .find(({ range }) => !kept.some(([start, end]) => start <= range![0] && range![0] < end));
  return lost && `the comment on ${lineOf(lost)} would be lost`;
};

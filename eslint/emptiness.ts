// Whether code needs a count, or only asks if that count is zero.
import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { isTemplateCondition } from "./components.js";
import { isBuiltIn } from "./scope.js";
import { constantOf, isField, parentOf, withWrappers } from "./syntax.js";

/** An expression that `Object.isEmpty(…)` can replace, with a `!` in front if it is negated. */
export type EmptinessTest = { node: Node; negated: boolean };

const comparisons: Record<string, (left: number, right: number) => boolean> = {
  /* oxlint-disable eqeqeq */
  "==": (left, right) => left == right,
  "!=": (left, right) => left != right,
  /* oxlint-enable eqeqeq */
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

/** A comparison with a constant tests for emptiness if it tells 0 from 1, and not 1 from 2. */
const asComparison = (count: Node): EmptinessTest | undefined => {
  const node = parentOf(count);
  if (node.type !== "BinaryExpression") return undefined;
  const compare = comparisons[node.operator];
  const constant = constantOf(node.left === count ? node.right : node.left) as number;
  const [none, one, two] = [0, 1, 2].map((n) =>
    node.left === count ? compare?.(n, constant) : compare?.(constant, n),
  );
  return none !== one && one === two ? { node, negated: !none } : undefined;
};

const isNot = (node: Node): boolean => node.type === "UnaryExpression" && node.operator === "!";

const isBooleanCall = (source: SourceCode, node: Node, argument: Node): boolean =>
  node.type === "CallExpression" &&
  node.arguments.length === 1 &&
  node.arguments[0] === argument &&
  isBuiltIn(source, node.callee, "Boolean");

/**
 * Whether nothing sees more of a value than its truth. `passed` is an operator that has already
 * tested it: `&&` lets only a falsy value out, and `||` only a truthy one.
 */
const isOnlyTested = (source: SourceCode, node: Node, passed?: "&&" | "||"): boolean => {
  const parent = parentOf(node);
  switch (parent.type) {
    case "IfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return true;
    case "ForStatement":
      return parent.test === node || passed !== undefined;
    case "ConditionalExpression":
      return parent.test === node || isOnlyTested(source, parent, passed);
    case "SequenceExpression":
      if (parent.expressions.slice(0, -1).includes(node as never)) return passed !== undefined;
      return isOnlyTested(source, parent, passed);
    case "LogicalExpression":
      if (parent.right === node) return isOnlyTested(source, parent, passed);
      // TypeScript rejects `!a ?? b`.
      if (parent.operator === "??") return false;
      if (passed !== undefined && passed !== parent.operator) return true;
      return isOnlyTested(source, parent, parent.operator);
    case "ExpressionStatement":
      // A statement at the top of a script may be the script's result, as in eval.
      return passed !== undefined && source.getScope(parent).variableScope.type !== "global";
    default:
      return isNot(parent) || isBooleanCall(source, parent, node) || isTemplateCondition(node);
  }
};

/** Whether `!a` could stand here without parentheses. */
const hasRoomForNot = (node: Node): boolean => {
  const parent = parentOf(node);
  if (parent.type === "BinaryExpression") return parent.operator !== "**";
  if (withWrappers(node) !== node || (parent.type as string) === "Decorator") return false;
  return !isField(node, "object", "callee", "tag", "superClass");
};

/** Takes in each `!` and `Boolean()` around a test, so that no double negation is left. */
const widened = (source: SourceCode, { node, negated }: EmptinessTest): EmptinessTest => {
  const parent = parentOf(node);
  if (isNot(parent)) return widened(source, { node: parent, negated: !negated });
  const isNeedless = isBooleanCall(source, parent, node) && hasRoomForNot(parent);
  return isNeedless ? widened(source, { node: parent, negated }) : { node, negated };
};

/** The test for emptiness that a count is part of, if the number itself is not used. */
export const emptinessTestOf = (source: SourceCode, count: Node): EmptinessTest | undefined => {
  const node = withWrappers(count);
  const test = isOnlyTested(source, node) ? { node, negated: true } : asComparison(node);
  return test && widened(source, test);
};

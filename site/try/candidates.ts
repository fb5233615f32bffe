// Which value did the visitor mean? The text suggests candidates, and their values decide.
import type { Node } from "estree";
import type { Role } from "./findings.ts";
import {
  changedBy,
  countedBy,
  counterPassedBy,
  declaredBy,
  isFunctionOrClass,
  lastOf,
  nodesIn,
  rootOf,
} from "./syntax.ts";

export type Candidate = { role: Role } & (
  | { variable: string }
  | { expression: Node }
  /** A function that counts keys, passed as a callback. The candidate is its last argument. */
  | { callback: Node }
);

/** Whether a chain such as `console.log()` starts at a name that the input does not declare. */
const isBuiltIn = (node: Node, variables: Set<string>): boolean => {
  const root = rootOf(node);
  if (root.type === "CallExpression") return isBuiltIn(root.callee, variables);
  return root.type === "Identifier" && !variables.has(root.name);
};

/** What a statement works on: `o` in `console.log(o)`, `o.has(1)` or `o.length`. */
const operands = (statement: Node, variables: Set<string>): Candidate[] => {
  const ownerOf = (node: Node): Node[] =>
    node.type === "MemberExpression" && !isBuiltIn(node, variables) ? [node.object] : [];
  // Wrapping a part of `a?.b.c()` would change what the `?.` skips.
  return nodesIn(statement, (it) => isFunctionOrClass(it) || it.type === "ChainExpression")
    .flatMap((node): Node[] => {
      if (node.type === "CallExpression") return [...ownerOf(node.callee), ...node.arguments];
      return node.type === "ExpressionStatement" ? ownerOf(node.expression) : [];
    })
    .filter(({ type }) => type !== "SpreadElement")
    .map((expression): Candidate => ({ role: "mentioned", expression }))
    .reverse();
};

/** The input's own variable that a node changes. For `o.a.b = 1`, that is `o`. */
const changedVariable = (node: Node, variables: Set<string>): Candidate[] => {
  const place = changedBy(node);
  const root = place && rootOf(place);
  if (root?.type !== "Identifier" || !variables.has(root.name)) return [];
  return [{ role: root === place ? "mentioned" : "result", variable: root.name }];
};

/** The value of each expression statement, or for `f().a = 1` the object that it changes. */
const results = (statement: Node, variables: Set<string>): Candidate[] =>
  nodesIn(statement, isFunctionOrClass).flatMap((node): Candidate[] => {
    if (node.type !== "ExpressionStatement") return [];
    const expression = lastOf(node.expression);
    if (changedVariable(expression, variables).length > 0) return [];
    const place = expression.type === "CallExpression" ? undefined : changedBy(expression);
    const owner = place?.type === "MemberExpression" ? place.object : expression;
    // `globalThis.o = {}` is a way to declare `o`.
    const declares = owner.type === "Identifier" && owner.name === "globalThis";
    return [{ role: "result", expression: declares ? expression : owner }];
  });

const counted = (node: Node): Candidate[] => {
  const [expression, callback] = [countedBy(node), counterPassedBy(node)];
  if (expression) return [{ role: "counted", expression }];
  return callback ? [{ role: "counted", callback }] : [];
};

/** From the least likely to the most: by statement, and within one in the order below. */
export const candidatesIn = (statements: Node[]): Candidate[] => {
  const variables = new Set<string>();
  return statements.flatMap((statement) => {
    const declared = declaredBy(statement);
    for (const name of declared) variables.add(name);
    const isLast = statement === statements.at(-1);
    // An object literal means itself, whatever its parts count or change.
    const isObject =
      statement.type === "ExpressionStatement" &&
      lastOf(statement.expression).type === "ObjectExpression";
    const nodes = isObject ? [] : nodesIn(statement, countedBy);
    const outsideFunctions = new Set(nodesIn(statement, isFunctionOrClass));
    const changes = (among: Node[]): Candidate[] =>
      among.flatMap((node) => changedVariable(node, variables));
    return [
      ...operands(statement, variables),
      // In a callback too, as in `keys.forEach((key) => (o[key] = 1))`, but not in a declaration.
      ...changes(declared.length > 0 ? [] : nodes),
      ...(isLast ? results(statement, variables) : []),
      ...nodes.flatMap(counted),
      ...changes(nodes.filter((node) => outsideFunctions.has(node))),
      ...declared.map((variable): Candidate => ({ role: "mentioned", variable })),
    ];
  });
};

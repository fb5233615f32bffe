// A for…in loop that only tests for a key, or only counts the keys.
import type { SourceCode } from "eslint";
import type { ForInStatement, Node, Statement } from "estree";
import { perVariable, valuesOf } from "./scope.js";
import { constantOf, field, isField, nameOf, parentOf, withoutWrappers } from "./syntax.js";

/** What a loop does for each key: the `steps` of a statement, less any `hasOwn` guard. */
type Body = { statement: Statement; steps: Statement[]; guard?: Node };

/** A loop with no `counter` only tests for a key. */
export type Loop = Body & { node: ForInStatement; counter?: string };

const keyIn = ({ left }: ForInStatement): Node =>
  left.type === "VariableDeclaration" ? left.declarations[0]!.id : left;

const stepsOf = (node: Statement): Statement[] =>
  node.type === "BlockStatement" ? node.body : [node];

/** Whether a statement is a `break` or a `continue` with no label. */
export const isBare = (node: Node | undefined, type: string): boolean =>
  node?.type === type && !field(node, "label");

/** The text of a name such as `a` or `this.b[c]`, and undefined for any other expression. */
const pathOf = (expression: Node): string | undefined => {
  const node = withoutWrappers(expression);
  if (node.type === "ThisExpression") return "this";
  if (node.type === "Literal") return node.raw;
  if (node.type !== "MemberExpression") return field(node, "name");
  const [object, key] = [pathOf(node.object), pathOf(node.property)];
  return object && key && (node.computed ? `${object}[${key}]` : `${object}.${key}`);
};

const isNamedHasOwn = (node: Node): boolean => /^[_$]*hasOwn(Prop(erty)?)?$/.test(nameOf(node));
const holdsHasOwn = perVariable((variable) => valuesOf(variable).some(isNamedHasOwn));

/** Whether a test is `o.hasOwnProperty(key)`, `hasOwn(o, key)` or `hasOwn.call(o, key)`. */
const isGuard = (source: SourceCode, test: Node, object: Node, key: Node): boolean => {
  if (test.type !== "CallExpression") return false;
  const receiver: Node | undefined = field(test.callee, "object");
  const isMethod = receiver && nameOf(test.callee) === "hasOwnProperty";
  const args = isMethod ? [receiver, ...test.arguments] : test.arguments;
  const callee = receiver && nameOf(test.callee) === "call" ? receiver : test.callee;
  const [first, second, ...others] = args.map(pathOf);
  const isAboutKey = first && first === pathOf(object) && second === pathOf(key);
  if (!isAboutKey || others.length > 0) return false;
  return isNamedHasOwn(callee) || holdsHasOwn(source, callee);
};

const bodyOf = (source: SourceCode, { body, right }: ForInStatement, key: Node): Body => {
  const steps = stepsOf(body);
  const [first, ...rest] = steps;
  if (first?.type !== "IfStatement" || first.alternate) return { statement: body, steps };
  const { test, consequent } = first;
  if (rest.length === 0 && isGuard(source, test, right, key)) {
    return { statement: consequent, steps: stepsOf(consequent), guard: test };
  }
  const skips =
    field(test, "operator") === "!" &&
    isGuard(source, field(test, "argument"), right, key) &&
    isBare(stepsOf(consequent)[0], "ContinueStatement");
  return skips ? { statement: body, steps: rest, guard: first } : { statement: body, steps };
};

/** Whether a node is in the body of a for…in loop that puts its keys in a name. */
const isInLoopOver = (node: Node, name: string): boolean => {
  const parent = parentOf(node);
  const isBody = parent.type === "ForInStatement" && parent.body === node;
  if (isBody && pathOf(keyIn(parent)) === name) return true;
  return parent.type !== "Program" && isInLoopOver(parent, name);
};

/** Whether a variable is declared, and neither exported nor used in another function. */
const isLocal = perVariable(
  ({ defs, references, scope }) =>
    defs.length > 0 &&
    !defs.some(({ parent }) => parent && isField(parent, "declaration")) &&
    references.every(({ from }) => from.variableScope === scope.variableScope),
);

/** Whether no code outside a loop needs the key that it leaves in a variable, or its `var`. */
const holdsOnlyKeys = perVariable(({ name, defs, references }) => {
  const isDeclaredByLoops = defs.every(({ parent }) => parent && isField(parent, "left"));
  return references.every((use) => {
    if (isInLoopOver(use.identifier as Node, name)) return !use.isWrite();
    return !use.isRead() && (!isDeclaredByLoops || isField(use.identifier as Node, "id"));
  });
});

/** Whether the first key ends the function, so that not even a `finally` can read that key. */
const returnsAtOnce = (source: SourceCode, loop: ForInStatement): boolean =>
  stepsOf(loop.body)[0]?.type === "ReturnStatement" &&
  !source.getAncestors(loop).some((node) => field(node, "finalizer"));

/**
 * Whether the steps use a name from the loop's head. They would miss the key, and TypeScript knows
 * only inside a loop over `form?.errors` that neither `form` nor `errors` is null.
 */
const usesHead = (source: SourceCode, loop: ForInStatement, { steps }: Body): boolean => {
  const tokensOf = (nodes: Node[]) => nodes.flatMap((node) => source.getTokens(node));
  const used = new Set(tokensOf(steps).map(({ value }) => value));
  const head = tokensOf([keyIn(loop), loop.right]);
  return head.some((it) => (it.type === "Identifier" || it.value === "this") && used.has(it.value));
};

/** The `n` of `n++`, `n += 1` or `n = n + 1`. */
const incrementedBy = (node: Node): Node | undefined => {
  if (node.type === "UpdateExpression") return node.operator === "++" ? node.argument : undefined;
  if (node.type !== "AssignmentExpression") return undefined;
  const { operator, left, right } = node;
  const isSum = right.type === "BinaryExpression" && right.operator === "+";
  const addsOne = isSum
    ? operator === "=" && pathOf(right.left) === pathOf(left) && constantOf(right.right) === 1
    : operator === "+=" && constantOf(right) === 1;
  return addsOne ? left : undefined;
};

const holdsNonNumber = perVariable((variable) =>
  valuesOf(variable).some((it) => it.type === "Literal" && typeof it.value !== "number"),
);

/** The name that the steps add 1 to, if they do nothing else and `+=` would do the same. */
const counterOf = (source: SourceCode, { right }: ForInStatement, steps: Statement[]) => {
  const [step, ...rest] = steps;
  const node = step?.type === "ExpressionStatement" && incrementedBy(step.expression);
  if (!node || rest.length > 0 || !pathOf(node) || holdsNonNumber(source, node)) return undefined;
  // `+=` reads the counter first, so nothing on its right may run code that can reach the counter.
  const mayRunGetter = withoutWrappers(right).type === "MemberExpression";
  if (!pathOf(right) || (mayRunGetter && !isLocal(source, node))) return undefined;
  return source.getText(node).startsWith("(") ? undefined : source.getText(node);
};

/** Whether the steps do the same for many keys as for one: they leave the loop, or set a flag. */
const actsOnce = (steps: Statement[]): boolean => {
  const last = steps[steps.length - 1];
  if (!last || steps.some((it) => it !== last && it.type !== "ExpressionStatement")) return false;
  if (isBare(last, "BreakStatement")) return steps.length > 1;
  // Not a jump to a label, which takes what TypeScript knows inside the loop to other code.
  if (/^(Return|Throw)Statement$/.test(last.type)) return true;
  const { operator, left, right } = field(last, "expression") ?? {};
  const setsFlag = operator === "=" && left.type === "Identifier" && right.type === "Literal";
  return setsFlag && steps.length === 1;
};

export const asLoop = (source: SourceCode, node: ForInStatement): Loop | undefined => {
  const key = keyIn(node);
  const isUnused = holdsOnlyKeys(source, key) || (key === node.left && returnsAtOnce(source, node));
  if (!isUnused || !isLocal(source, key) || field(parentOf(key), "init")) return undefined;
  const body = bodyOf(source, node, key);
  if (usesHead(source, node, body)) return undefined;
  const counter = counterOf(source, node, body.steps);
  return counter || actsOnce(body.steps) ? { ...body, node, counter } : undefined;
};

// A for…in loop that only tests for a key, or only counts the keys.
import type { Scope, SourceCode } from "eslint";
import type { ForInStatement, Node, Statement } from "estree";
import { variableAt } from "./scope.js";
import {
  constantOf,
  contains,
  field,
  isField,
  nameOf,
  parentOf,
  withoutWrappers,
} from "./syntax.js";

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

/** The expressions that the file assigns to a variable. */
const valuesOf = (source: SourceCode, node: Node): Node[] =>
  (variableAt(source, node, field(node, "name"))?.references ?? []).flatMap(
    ({ writeExpr }) => (writeExpr as Node) ?? [],
  );

/** Whether a function is named like `hasOwn`, or is a variable that holds one that is. */
const isHasOwn = (source: SourceCode, node: Node): boolean =>
  [node, ...valuesOf(source, node)].some((it) => /^[_$]*hasOwn(Prop(erty)?)?$/.test(nameOf(it)));

/** Whether a test is `o.hasOwnProperty(key)`, `hasOwn(o, key)` or `hasOwn.call(o, key)`. */
const isGuard = (source: SourceCode, test: Node, object: Node, key: Node): boolean => {
  if (test.type !== "CallExpression") return false;
  const receiver: Node | undefined = field(test.callee, "object");
  const isMethod = receiver && nameOf(test.callee) === "hasOwnProperty";
  const args = isMethod ? [receiver, ...test.arguments] : test.arguments;
  const callee = receiver && nameOf(test.callee) === "call" ? receiver : test.callee;
  const [first, second, ...others] = args.map(pathOf);
  const isAboutKey = first && first === pathOf(object) && second === pathOf(key);
  return Boolean(isAboutKey) && others.length === 0 && isHasOwn(source, callee);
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

/** Whether no code would miss the variable that a loop puts its keys in, or the key left in it. */
const isKeyUnused = (source: SourceCode, loop: ForInStatement, key: Node, body: Body): boolean => {
  const variable = variableAt(source, key, field(key, "name"));
  if (!variable?.defs.length) return false;
  if (variable.defs.some(({ parent }) => parent && isField(parent, "declaration"))) return false;
  const others = variable.references.filter(({ identifier }) => {
    const node = identifier as Node;
    return node !== key && !(body.guard && contains(body.guard, node));
  });
  if (others.some(({ identifier }) => contains(loop, identifier as Node))) return false;
  if (variable.identifiers.every((node) => node === key)) return others.length === 0;

  // A function's variable ends with its `return`, unless a `finally` or a closure still reads it.
  const { variableScope } = variable.scope;
  const returns =
    body.steps[body.steps.length - 1]?.type === "ReturnStatement" &&
    source.getScope(loop).variableScope === variableScope &&
    !source.getAncestors(loop).some((node) => field(node, "finalizer"));
  const isSetAnew = ({ identifier }: Scope.Reference): boolean =>
    (source.getAncestors(identifier as Node) as Node[]).some(
      (node) =>
        node.type === "ForInStatement" &&
        pathOf(keyIn(node)) === variable.name &&
        contains(node.body, identifier as Node) &&
        !contains(node, loop),
    );
  return others
    .filter((reference) => reference.isRead())
    .every((read) => read.from.variableScope === variableScope && (returns || isSetAnew(read)));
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

/** The name that the steps add 1 to, if they do nothing else and `+=` would do the same. */
const counterOf = (source: SourceCode, loop: ForInStatement, steps: Statement[]) => {
  const [step, ...rest] = steps;
  const node = step?.type === "ExpressionStatement" && incrementedBy(step.expression);
  if (!node || rest.length > 0 || !/^[^(]/.test(source.getText(node))) return undefined;
  const values = valuesOf(source, node);
  const mayBeNumber = values.every((it) => it.type !== "Literal" || typeof it.value === "number");
  // In `for (key in (n = 0, o)) n++`, a `+=` would read the counter before it is reset.
  const isReset = values.some((value) => contains(loop.right, value));
  return pathOf(node) && mayBeNumber && !isReset ? source.getText(node) : undefined;
};

/** Whether the steps do the same for many keys as for one: they leave the loop, or set a flag. */
const actsOnce = (steps: Statement[]): boolean => {
  const last = steps[steps.length - 1];
  if (!last || steps.some((it) => it !== last && it.type !== "ExpressionStatement")) return false;
  if (isBare(last, "BreakStatement")) return steps.length > 1;
  if (isBare(last, "ContinueStatement")) return false;
  if (/^(Return|Throw|Break|Continue)Statement$/.test(last.type)) return true;
  const { operator, left, right } = field(last, "expression") ?? {};
  const setsFlag = operator === "=" && left.type === "Identifier" && right.type === "Literal";
  return setsFlag && steps.length === 1;
};

export const asLoop = (source: SourceCode, node: ForInStatement): Loop | undefined => {
  const key = keyIn(node);
  const isPlain = key.type === "Identifier" && !field(node.left, "declarations")?.[0].init;
  if (!isPlain || parentOf(node).type === "LabeledStatement") return undefined;
  const body = bodyOf(source, node, key);
  const counter = counterOf(source, node, body.steps);
  if (!counter && !actsOnce(body.steps)) return undefined;
  return isKeyUnused(source, node, key, body) ? { ...body, node, counter } : undefined;
};

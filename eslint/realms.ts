// Whether a function may run in another realm, which has neither our methods nor the file's imports.
// It may if it goes to one of the calls below, is marked as a worklet, or is turned into a string.
import type { Scope, SourceCode } from "eslint";
import type { Node } from "estree";
import { variableAt } from "./scope.js";
import { field, isField, isFunction, lineOf, nameOf, parentOf, withoutWrappers } from "./syntax.js";

/** Of Puppeteer, Playwright, WebDriver, browser extensions, MongoDB and Reanimated. */
const sendsAll =
  /^(\$\$?eval|evaluate(All|Handle|OnNewDocument)?|waitForFunction|addInitScript|execute(Async)?Script|\$where|mapReduce|runOnUI|useAnimatedStyle|useDerivedValue)$/;
/** Of worker pools and WebdriverIO. In `exec(command, callback)`, the callback stays here. */
const sendsFirst = /^(exec|execute|executeAsync)$/;
const mongoOperator = /^\$(where|function|accumulator)$/;

/** Selects the nodes that `sentBy` knows. */
export const maySend =
  "CallExpression, NewExpression, AssignmentExpression, BinaryExpression, TemplateLiteral, Property, ExpressionStatement[directive]";

/** An expression or, for a literal such as `{ func }`, its values. */
const valuesIn = (node: Node): Node[] =>
  node.type === "ObjectExpression" ? node.properties.map((it) => field(it, "value")) : [node];

/** The expressions that a node sends away, or turns into a string. */
const sentBy = (node: Node): (Node | undefined)[] => {
  const { left, right, operator, value, callee, expressions, arguments: args } = node as any;
  if (field(node, "directive") === "worklet") return [parentOf(node)];
  if (node.type === "Property") return mongoOperator.test(nameOf(node)) ? valuesIn(value) : [];
  if (/^\+=?$/.test(operator) || mongoOperator.test(nameOf(left))) return [left, right];
  if (node.type === "TemplateLiteral") {
    const tag = field(parentOf(node), "tag");
    return !tag || nameOf(tag) === "raw" ? expressions : [];
  }
  const name = nameOf(callee);
  const receiver = callee && field(withoutWrappers(callee), "object");
  if (sendsAll.test(name)) return args.flatMap(valuesIn);
  if (sendsFirst.test(name)) return [args[0]];
  if (name === "String" || name === "Blob" || nameOf(receiver) === "toString") return args;
  return name === "toString" || name === "join" ? [receiver] : [];
};

/** What an expression may stand for. A method is known only by its name. */
const meaningsOf = (source: SourceCode, node: Node): unknown[] => {
  if (node.type === "Identifier") return [variableAt(source, node, node.name)];
  if (node.type === "MemberExpression") return [nameOf(node)];
  if (node.type === "ArrayExpression") return node.elements;
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  return node.type === "LogicalExpression" ? [node.left, node.right] : [withoutWrappers(node)];
};

/** The functions, classes and other values that the file puts in a variable. */
const valuesOf = ({ defs, references }: Scope.Variable): unknown[] => [
  ...defs.filter(({ type }) => /^(Function|Class)Name$/.test(type)).map(({ node }) => node),
  ...references
    .filter(({ identifier, writeExpr }) => writeExpr && isField(identifier as Node, "id", "left"))
    .map(({ writeExpr }) => writeExpr),
];

/** Returns a function that tells why a use may run elsewhere, if it may. */
export const realmDoubts = (source: SourceCode, senders: Node[]) => {
  // Grows to hold each node, variable and method name that a sent expression leads to.
  const sent = new Set<any>(senders.flatMap(sentBy));
  for (const item of sent) {
    const next = item?.defs ? valuesOf(item) : item?.type ? meaningsOf(source, item) : [];
    for (const part of next) sent.add(part);
  }

  const isSent = (node: Node): boolean => {
    if (!isFunction(node)) return /^(Class|Block|Program)/.test(node.type) && sent.has(node);
    const holder = parentOf(node);
    const name = nameOf(field(holder, "left") ?? holder);
    return sent.has(node) || (name !== "" && sent.has(name) && field(holder, "kind") !== "get");
  };
  return (use: Node): string | undefined => {
    const code = (source.getAncestors(use) as Node[]).find(isSent);
    return code && `the code that starts on ${lineOf(code)} may run in another realm`;
  };
};

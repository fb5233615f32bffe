// Whether a function may run in another realm, which has neither our methods nor the file's imports.
// It may if it goes to one of the calls below, is marked as a worklet, or is turned into a string.
import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { valuesOf, variableAt } from "./scope.js";
import { field, isFunction, lineOf, nameOf, parentOf, withoutWrappers } from "./syntax.js";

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

/** What an expression or a variable may stand for. */
const meaningsOf = (source: SourceCode, it: any): unknown[] => {
  if (!it.type) return it.defs ? valuesOf(it) : [];
  if (it.type === "Identifier") return [variableAt(source, it, it.name) ?? it.name];
  if (it.type === "ArrayExpression") return it.elements;
  if (it.type === "ConditionalExpression") return [it.consequent, it.alternate];
  return it.type === "LogicalExpression" ? [it.left, it.right] : [withoutWrappers(it)];
};

/** The class or the object literal that `this` belongs to, or else the whole file. */
const thisAt = (node: Node): Node => {
  const parent = parentOf(node);
  if (node.type === "FunctionExpression" && parent.type === "Property") return parentOf(parent);
  return /^(Class(Declaration|Expression)|Program)$/.test(node.type) ? node : thisAt(parent);
};

/** Where an object gets its methods. Any property but `prototype` is known only by its name. */
const originsOf = (it: any): unknown[] => {
  if (/^(This|Super)/.test(it.type)) return [thisAt(it)];
  if (!/^(Member|Property)/.test(it.type)) return [it.callee, it.superClass];
  return [nameOf(it) === "prototype" ? it.object : `.${nameOf(it)}`];
};

/** Returns a function that tells why a use may run elsewhere, if it may. */
export const realmDoubts = (source: SourceCode, senders: Node[]) => {
  /** Adds to a set each node and variable that the `starts` lead to. */
  const follow = (starts: unknown[], more?: typeof originsOf, found = new Set<any>()): Set<any> => {
    for (const it of starts) {
      if (!it || found.has(it)) continue;
      found.add(it);
      for (const next of [...meaningsOf(source, it), ...(more?.(it) ?? [])]) starts.push(next);
    }
    return found;
  };
  const sent = follow(senders.flatMap(sentBy));
  // `${a.size}` sends only a method that `a` has, but `page.evaluate(a.size)` surely sends one.
  const owners = new Map<string, Set<unknown>>();
  for (const it of [...sent].filter((it) => it.type === "MemberExpression" && nameOf(it))) {
    const isCode = sendsAll.test(nameOf(it.parent.callee)) && it.parent.arguments[0] === it;
    const known = owners.get(nameOf(it));
    owners.set(nameOf(it), follow([isCode ? source.ast : it.object], originsOf, known));
  }

  const isSent = (node: Node): boolean => {
    if (!isFunction(node)) return /^(Class|Block|Program)/.test(node.type) && sent.has(node);
    const holder = parentOf(node);
    const known = owners.get(nameOf(field(holder, "left") ?? holder));
    if (sent.has(node) || !known || field(holder, "kind") === "get") return sent.has(node);
    const around = source.getAncestors(node);
    const homes = around.map((it: any) => (it.type.startsWith("Property") ? it : it.left));
    homes.push(field(holder, "left")?.object);
    return [...around, ...follow(homes, originsOf)].some((it) => known.has(it));
  };
  return (use: Node): string | undefined => {
    const code = (source.getAncestors(use) as Node[]).find(isSent);
    return code && `the code that starts on ${lineOf(code)} may run in another realm`;
  };
};

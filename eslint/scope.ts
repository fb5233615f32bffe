// What a name means at some place in a file.
import type { Scope, SourceCode } from "eslint";
import type { Node } from "estree";
import { isInVueTemplate, isVueLocal, templateScriptOf } from "./components.js";
import { isField, withoutWrappers } from "./syntax.js";

const scopeAt = (source: SourceCode, node: Node): Scope.Scope | null | undefined => {
  if (!isInVueTemplate(source, node)) return source.getScope(node);
  const { scopes } = source.scopeManager;
  return templateScriptOf(source) && scopes.find(({ type }) => type === "module");
};

/** The variable of the script that a name would refer to, if it stood in place of a node. */
export const variableAt = (source: SourceCode, node: Node, name: string) => {
  if (isVueLocal(source, node, name)) return undefined;
  let scope = scopeAt(source, node);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
};

export const isDeclared = (source: SourceCode, node: Node, name: string): boolean =>
  isVueLocal(source, node, name) || Boolean(variableAt(source, node, name)?.defs.length);

/** Asks a question once for each variable, as a file may have thousands of references to one. */
export const perVariable = (question: (variable: Scope.Variable) => boolean) => {
  const answers = new WeakMap<Scope.Variable, boolean>();
  return (source: SourceCode, node: Node): boolean => {
    const variable = node.type === "Identifier" && variableAt(source, node, node.name);
    if (variable && !answers.has(variable)) answers.set(variable, question(variable));
    return variable ? answers.get(variable)! : false;
  };
};

const isAssigned = perVariable(({ references }) => references.some((use) => use.isWrite()));

/** Whether an expression is the built-in of that name: the file neither declares nor assigns it. */
export const isBuiltIn = (source: SourceCode, expression: Node, name: string): boolean => {
  const node = withoutWrappers(expression);
  if (node.type !== "Identifier" || node.name !== name) return false;
  return !isAssigned(source, node) && !isDeclared(source, node, name);
};

/** The functions, classes and other values that the file puts in a variable. */
export const valuesOf = ({ defs, references }: Scope.Variable): Node[] => [
  ...defs.filter(({ type }) => /^(Function|Class)Name$/.test(type)).map(({ node }) => node as Node),
  ...references
    .filter(({ identifier, writeExpr }) => writeExpr && isField(identifier as Node, "id", "left"))
    .map(({ writeExpr }) => writeExpr as Node),
];

export const referencesIn = (source: SourceCode): Scope.Reference[] =>
  source.scopeManager.scopes.flatMap(({ references }) => references);

/** Each place that names a function which the file declares, and so may call it. */
export const functionUsesIn = (source: SourceCode): Node[] =>
  referencesIn(source)
    .filter(({ resolved }) => resolved?.defs[0]?.type === "FunctionName")
    .map(({ identifier }) => identifier as Node);

export const topLevelVariables = (source: SourceCode): Scope.Variable[] =>
  source.scopeManager.scopes
    .filter(({ block }) => block.type === "Program")
    .flatMap(({ variables }) => variables)
    .filter(({ defs }) => defs.length > 0);

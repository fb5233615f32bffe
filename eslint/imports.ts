// Getting hold of one of the package's functions: by an import that the file has, or by adding one.
import type { AST, Rule, SourceCode } from "eslint";
import type { Comment, Identifier, Node } from "estree";
import {
  componentObstacle,
  isNamedInVueTemplate,
  scriptsOf,
  templateScriptOf,
} from "./components.js";
import { isTypeOnly, moduleFormatOf } from "./module-format.js";
import { isBuiltIn, referencesIn, topLevelVariables, variableAt } from "./scope.js";
import { constantOf, keyOf, parentOf, withoutWrappers } from "./syntax.js";

/** What to call, and the edit that makes it callable if one is needed. */
export type Callee = { name: string; edit?: Rule.Fix };

const packageName = "object-size";

/** A variable that holds one export of the package, or "*" for all of them. */
type Binding = { exported: unknown; local: Identifier };

/** The name or, if the file has any use for it, the first free one of `other`, `other2` and so on. */
const freeName = (source: SourceCode, name: string, other: string): string => {
  const used = new Set(referencesIn(source).map(({ identifier }) => identifier.name));
  const isTaken = (candidate: string): boolean =>
    used.has(candidate) ||
    source.scopeManager.scopes.some(({ set }) => set.has(candidate)) ||
    isNamedInVueTemplate(source, candidate);
  let free = isTaken(name) ? other : name;
  for (let number = 2; isTaken(free); number++) free = other + number;
  return free;
};

const isOurRequire = (source: SourceCode, node: Node): boolean =>
  node.type === "CallExpression" &&
  node.arguments.length === 1 &&
  constantOf(node.arguments[0]!) === packageName &&
  isBuiltIn(source, node.callee, "require");

/** Unlike an import, a require is not hoisted. A function declaration is, and may be called early. */
const hasRunBefore = (source: SourceCode, statement: Node, use: Node): boolean => {
  if (parentOf(statement).type !== "Program") return false;
  const end = statement.range![1];
  const outermost = source.getAncestors(use).find(({ type }) => !/^(Program|Export)/.test(type));
  if (outermost?.type !== "FunctionDeclaration") return end <= use.range![0];
  return !referencesIn(source).some(
    ({ identifier, resolved }) =>
      identifier.range![0] < end && resolved?.defs[0]?.type === "FunctionName",
  );
};

/** The export that a declaration puts in a variable, if the code at `use` can count on it. */
const exportIn = (source: SourceCode, local: Identifier, use: Node): unknown => {
  const node = parentOf(local);
  const parent = parentOf(node);
  if (parent?.type === "ImportDeclaration") {
    if (parent.source.value !== packageName || isTypeOnly(parent)) return undefined;
    if (node.type === "ImportNamespaceSpecifier") return "*";
    if (node.type !== "ImportSpecifier") return "default";
    if (isTypeOnly(node)) return "type";
    return node.imported.type === "Identifier" ? node.imported.name : node.imported.value;
  }
  // TypeScript's `import name = require(…)`.
  if (Reflect.get(node, "moduleReference")?.expression?.value === packageName) {
    return !isTypeOnly(node) && hasRunBefore(source, node, use) ? "*" : undefined;
  }

  const declarator = node.type === "Property" ? parentOf(parent) : node;
  if (declarator.type !== "VariableDeclarator" || !declarator.init) return undefined;
  const value = withoutWrappers(declarator.init);
  const isMember = value.type === "MemberExpression" && node === declarator;
  if (!isOurRequire(source, isMember ? value.object : value)) return undefined;
  if (!hasRunBefore(source, parentOf(declarator), use)) return undefined;
  if (node.type === "Property") return keyOf(node);
  return isMember ? keyOf(value) : "*";
};

/** What the top level of the file already takes from the package. */
const bindingsFor = (source: SourceCode, use: Node): Binding[] =>
  topLevelVariables(source)
    .filter(({ identifiers }) => identifiers.length === 1)
    .filter(({ references }) => references.every((use) => use.init || !use.isWrite()))
    .map(({ identifiers: [local] }) => ({ local: local!, exported: exportIn(source, local!, use) }))
    .filter(({ exported }) => exported !== undefined);

const specifier = (name: string, alias: string, separator: " as " | ": "): string =>
  name === alias ? name : name + separator + alias;

/** Adds a name to the list that a binding is in, if the syntax has room for one. */
const extend = (source: SourceCode, { local }: Binding, name: string, alias: string) => {
  const list = parentOf(parentOf(local)) as { specifiers?: Node[]; properties?: Node[] };
  const [last] = (list.specifiers ?? list.properties ?? []).slice(-1);
  const additions: Record<string, string> = {
    ImportSpecifier: specifier(name, alias, " as "),
    ImportDefaultSpecifier: `{ ${specifier(name, alias, " as ")} }`,
    Property: specifier(name, alias, ": "),
  };
  const addition = last && additions[last.type];
  if (!addition) return undefined;
  // Replacing `last` makes any two such fixes overlap, so that a linter applies one at a time.
  return { range: last.range!, text: `${source.getText(last)}, ${addition}` };
};

/** Comments that must stay at the top of the file. */
const aboutFile = [
  /^[!/]/, // A banner for minifiers to keep, or `/// <reference … />`.
  /^\s*@(?!ts-ignore|ts-expect-error|__|type\b)/, // `// @flow`, `// @ts-check` and the like.
  /@(file|flow|format|jsx|license|module|noflow|preserve|\w+-environment)/,
  /(ignore|disable)[ -](file|all)\b/,
  /[Cc]opyright|©|SPDX-|Licensed|[A-Z]\w+ Licen[cs]e\b|^\W*Licen[cs]e\b/m,
];

/** Comments that apply to the next statement, even across a blank line. */
const aboutStatement =
  /-next-line|^\s*\S+[ -]ignore\b|@ts-expect-error|\$Flow|@(deprecated|param|returns?|template|type)\b/;

/** The first token or comment that an import may go above. */
const topOf = (source: SourceCode, [start, end]: AST.Range): AST.Token | Comment => {
  const directives = source.ast.body.filter(
    (node) => Reflect.get(node, "directive") && start <= node.range![0] && node.range![1] <= end,
  );
  const after = directives.pop()?.range![1] ?? start;
  const code = source.ast.tokens.find(({ range }) => range[0] >= after)!;
  const comments = source.getCommentsBefore(code);
  const startLine = (index: number): number => (comments[index] ?? code).loc!.start.line;

  // The comments before `top` are the file's header. The rest belong to the first statement.
  let top = 0;
  comments.forEach(({ type, value, loc, range }, index) => {
    const isHashbang = range![0] === 0 && source.text.startsWith("#!");
    const mustStay = isHashbang || aboutFile.some((kind) => kind.test(value));

    const trailsCode = source.getTokenBefore(code)?.loc.end.line === loc!.start.line;
    const standsApart = startLine(index + 1) > loc!.end.line + 1;
    const above = top === index ? comments[index - 1] : undefined;
    const continuesHeader =
      type === "Line" && above?.type === "Line" && startLine(index - 1) === loc!.start.line - 1;
    const isLintSetting = /^\s*(eslint|oxlint|globals?)\b/.test(value);
    const mayStay = trailsCode || standsApart || continuesHeader || isLintSetting;

    const mustMove = comments.slice(top, index + 1).some((one) => aboutStatement.test(one.value));
    if (mustStay || (mayStay && !mustMove)) top = index + 1;
  });
  return comments[top] ?? code;
};

/** Puts a statement first in the file, or in the <script> of a component that `use` can see. */
const insertAtTop = (source: SourceCode, use: Node, statement: string): Rule.Fix => {
  const script =
    scriptsOf(source).find(({ range }) => range[0] < use.range![0] && use.range![0] < range[1]) ??
    templateScriptOf(source);
  const top = topOf(source, script ? [script.startTag.range[1], script.range[1]] : [0, Infinity]);
  const start = top.range![0];
  const newline = /\r?\n/.exec(source.text)?.[0] ?? "\n";
  const [indent] = /^[ \t]*/.exec(source.lines[top.loc!.start.line - 1]!)!;
  const joinsOthers = /^(import\b|<\/|.*\brequire\()/.test(source.text.slice(start));
  return { range: [start, start], text: statement + newline.repeat(joinsOthers ? 1 : 2) + indent };
};

/** How the code at `use` can call an export, or why it cannot. */
export const importFor = (context: Rule.RuleContext, use: Node, name: string): Callee | string => {
  const source = context.sourceCode;
  const obstacle = componentObstacle(context, use);
  if (obstacle) return obstacle;

  const bindings = bindingsFor(source, use);
  for (const { exported, local } of bindings) {
    if (variableAt(source, use, local.name)?.identifiers[0] !== local) continue;
    if (exported === name) return { name: local.name };
    if (exported === "*") return { name: `${local.name}.${name}` };
  }

  const alias = freeName(source, name, name === "size" ? "objectSize" : "objectIsEmpty");
  const edit = bindings.map((binding) => extend(source, binding, name, alias)).find(Boolean);
  if (edit) return { name: alias, edit };

  const format = moduleFormatOf(context, use);
  if (typeof format !== "string") return format.obstacle;
  const namespace = freeName(source, "objectSize", "objectSize");
  const statement = {
    import: `import { ${specifier(name, alias, " as ")} } from "${packageName}";`,
    require: `const { ${specifier(name, alias, ": ")} } = require("${packageName}");`,
    "ES5 require": `var ${alias} = require("${packageName}").${name};`,
    "import =": `import ${namespace} = require("${packageName}");`,
  }[format];
  return {
    name: format === "import =" ? `${namespace}.${name}` : alias,
    edit: insertAtTop(source, use, statement),
  };
};

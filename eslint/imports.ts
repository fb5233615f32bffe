// Getting hold of one of the package's functions: by an import that the file has, or by adding one.
import type { Rule, SourceCode } from "eslint";
import type { Identifier, Node } from "estree";
import { componentObstacle, isNamedInVueTemplate } from "./components.js";
import { insert } from "./insertion.js";
import { importEqualsOf, isTypeOnly, moduleFormatOf, requiresIn } from "./module-format.js";
import { functionUsesIn, referencesIn, topLevelVariables, variableAt } from "./scope.js";
import { constantOf, field, keyOf, lineOf, parentOf, withoutWrappers } from "./syntax.js";

type Context = Rule.RuleContext;
/** What to call, any edit that it needs and any doubt about that edit. Or why there is no fix. */
export type Found = { name: string; edit?: Rule.Fix; doubt?: string } | string;

const packageName = "object-size";

/** A variable that holds one export of the package, or "*" for all of them. */
type Binding = { exported: unknown; local: Identifier };

/** The name or, if the file has any use for it, the first free one of `other`, `other2` and so on. */
const freeName = (source: SourceCode, name: string, other: string): string => {
  const isTaken = (candidate: string): boolean =>
    referencesIn(source).some(({ identifier }) => identifier.name === candidate) ||
    source.scopeManager.scopes.some(({ set }) => set.has(candidate)) ||
    isNamedInVueTemplate(source, candidate);
  let free = isTaken(name) ? other : name;
  for (let number = 2; isTaken(free); number++) free = other + number;
  return free;
};

/** The places that may start the code at `use`. A function declaration may be called from above. */
const startsOf = (source: SourceCode, use: Node): Node[] => {
  const outermost = source.getAncestors(use).find(({ type }) => !/^(Program|Export)/.test(type));
  return outermost?.type === "FunctionDeclaration" ? functionUsesIn(source) : [use];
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
  // Unlike an import, a require is not hoisted.
  const hasRun = (load: Node) =>
    startsOf(source, use).every((at) => at.range![0] >= load.range![1]);
  if (importEqualsOf(node) === packageName && !isTypeOnly(node) && hasRun(node)) return "*";

  const declarator = node.type === "Property" ? parentOf(parent) : node;
  if (declarator.type !== "VariableDeclarator" || !declarator.init) return undefined;
  const value = withoutWrappers(declarator.init);
  const isMember = value.type === "MemberExpression" && node === declarator;
  const call = isMember ? value.object : value;
  if (field(call, "arguments")?.map(constantOf)[0] !== packageName) return undefined;
  if (!requiresIn(source).includes(call) || !hasRun(declarator)) return undefined;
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
  // Replacing `last` makes any two such fixes overlap, so that a linter applies one at a time.
  return addition && { range: last.range!, text: `${source.getText(last)}, ${addition}` };
};

/** Why code in a `mock` or `hoisted` call has no imports: Jest and Vitest move these above them. */
const hoistingObstacle = (source: SourceCode, use: Node): string | undefined => {
  const call = [use, ...startsOf(source, use)]
    .flatMap((start) => source.getAncestors(start) as Node[])
    .find((node) => /^(mock|hoisted)$/.test(field(node, "callee")?.property?.name));
  return call && `a test runner may move the call on ${lineOf(call)} above the imports`;
};

/** How the code at `use`, one of the file's `uses`, can call an export, or why it cannot. */
export const importFor = (context: Context, uses: Node[], use: Node, name: string): Found => {
  const { sourceCode: source, filename, languageOptions } = context;
  const obstacle = hoistingObstacle(source, use) ?? componentObstacle(context, use);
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

  const { syntax, isShown } = moduleFormatOf(context);
  const [own] = topLevelVariables(source).find(({ name }) => name === "require")?.identifiers ?? [];
  if (syntax === "require" && own) return `${lineOf(own)} declares another require`;

  const first = source.ast.body.find(({ type }) => type === "VariableDeclaration");
  const isEs5 = Number(languageOptions.ecmaVersion) <= 5 || field(first, "kind") === "var";
  const namespace = freeName(source, "objectSize", "objectSize");
  const statement = {
    import: `import { ${specifier(name, alias, " as ")} } from "${packageName}"`,
    "import =": `import ${namespace} = require("${packageName}")`,
    require: isEs5
      ? `var ${alias} = require("${packageName}").${name}`
      : `const { ${specifier(name, alias, ": ")} } = require("${packageName}")`,
  }[syntax];
  // eslint-plugin-astro shows a rule each <script> without its tag, which may say `is:inline`.
  const isSure = isShown && !/\.astro[\\/]/.test(filename);
  return {
    name: syntax === "import =" ? `${namespace}.${name}` : alias,
    edit: insert(source, uses, statement),
    doubt: isSure ? undefined : `${lineOf(use)} may be in a classic script, which cannot import`,
  };
};

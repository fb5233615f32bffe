// Getting hold of one of the package's functions: by an import that the file has, or by adding one.
import type { Rule, SourceCode } from "eslint";
import type { Identifier, Node } from "estree";
import { componentObstacle, isNamedInVueTemplate, templateScriptOf } from "./components.js";
import { insert } from "./insertion.js";
import { importEqualsOf, isTypeOnly, moduleFormatOf, requiresIn } from "./module-format.js";
import { functionUsesIn, referencesIn, topLevelVariables, variableAt } from "./scope.js";
import { constantOf, field, keyOf, lineOf, parentOf, withoutWrappers } from "./syntax.js";
import type { Concern } from "./tampering.js";

type Context = Rule.RuleContext;
/** What to call, and any edit that it needs. */
export type Callee = { name?: string; edit?: Rule.Fix } & Concern;

const packageName = "object-size";

/** A variable that holds one export of the package, or "*" for all, from an offset in the file. */
type Binding = { exported: unknown; local: Identifier; readyAt: number };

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

/** The export that a declaration puts in a variable. */
const exportIn = (local: Identifier, requires: Set<Node>): unknown => {
  const node = parentOf(local);
  const parent = parentOf(node);
  if (parent?.type === "ImportDeclaration") {
    if (parent.source.value !== packageName || isTypeOnly(parent)) return undefined;
    if (node.type === "ImportNamespaceSpecifier") return "*";
    if (node.type !== "ImportSpecifier") return "default";
    return isTypeOnly(node) ? "type" : (constantOf(node.imported) ?? field(node.imported, "name"));
  }
  if (importEqualsOf(node) === packageName && !isTypeOnly(node)) return "*";

  const declarator = node.type === "Property" ? parentOf(parent) : node;
  if (declarator.type !== "VariableDeclarator" || !declarator.init) return undefined;
  const value = withoutWrappers(declarator.init);
  const isMember = value.type === "MemberExpression" && node === declarator;
  const call = isMember ? value.object : value;
  const loaded = requires.has(call) && field(call, "arguments").map(constantOf)[0];
  if (loaded !== packageName) return undefined;
  if (node.type === "Property") return keyOf(node);
  return isMember ? keyOf(value) : "*";
};

/** What the top level of the file already takes from the package. */
const bindingsIn = (source: SourceCode): Binding[] => {
  const requires = new Set(requiresIn(source));
  return topLevelVariables(source)
    .filter(({ identifiers }) => identifiers.length === 1)
    .filter(({ references }) => references.every((use) => use.init || !use.isWrite()))
    .map(({ defs: [def] }) => ({
      local: def!.name,
      exported: exportIn(def!.name, requires),
      // Unlike an import, a require is not hoisted.
      readyAt: def!.parent?.type === "ImportDeclaration" ? 0 : def!.node.range![1],
    }))
    .filter(({ exported }) => exported !== undefined);
};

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

/** The `mock` or `hoisted` call around a node. Jest and Vitest move these above the imports. */
const hoistedCallAround = (source: SourceCode, node: Node): Node | undefined =>
  (source.getAncestors(node) as Node[]).find((it) =>
    /^(mock|hoisted)$/.test(field(it, "callee")?.property?.name),
  );

/** A new statement that loads an export, under a name that is free. */
const newImport = (context: Context, uses: Node[], name: string, alias: string): Callee => {
  const { sourceCode: source, filename, languageOptions } = context;
  const [syntax, isShown] = moduleFormatOf(context);
  const [own] = topLevelVariables(source).find(({ name }) => name === "require")?.identifiers ?? [];
  if (syntax.endsWith("require") && own)
    return { obstacle: `${lineOf(own)} declares another require` };

  const first = source.ast.body.find(({ type }) => type === "VariableDeclaration");
  const isEs5 = Number(languageOptions.ecmaVersion) <= 5 || field(first, "kind") === "var";
  const namespace = freeName(source, "objectSize", "objectSize");
  const pattern = `{ ${specifier(name, alias, ": ")} }`;
  const load = `require("${packageName}")`;
  const statement = {
    import: `import { ${specifier(name, alias, " as ")} } from "${packageName}"`,
    "import =": `import ${namespace} = ${load}`,
    "typed require": `const ${pattern} = ${load} as typeof import("${packageName}")`,
    require: isEs5 ? `var ${alias} = ${load}.${name}` : `const ${pattern} = ${load}`,
  }[syntax];
  // eslint-plugin-astro shows a rule each <script> without its tag, which may say `is:inline`.
  const isSure = isShown && !/\.astro[\\/]/.test(filename);
  const doubt = /^(import =|typed)/.test(syntax)
    ? "the file does not show which kind of import TypeScript allows in it"
    : "this code may be in a classic script, which cannot import";
  return {
    name: syntax === "import =" ? `${namespace}.${name}` : alias,
    edit: insert(source, uses, statement),
    doubt: isSure ? undefined : doubt,
  };
};

/** Studies a file once, and returns a function that tells how each of its `uses` can call an export. */
export const importer = (context: Context, uses: Node[]) => {
  const source = context.sourceCode;
  const bindings = bindingsIn(source);
  const hasTemplateScript = templateScriptOf(source) !== undefined;
  const functionUses = functionUsesIn(source);
  const firstCall = functionUses.reduce((at, { range }) => Math.min(at, range![0]), Infinity);
  const hoistedCall = functionUses.map((it) => hoistedCallAround(source, it)).find(Boolean);
  const aliases: Record<string, string> = {};
  const imports: Record<string, Callee> = {};

  return (use: Node, name: string): Callee => {
    // A function declaration may run wherever the file names a function, even from above.
    const outermost = source.getAncestors(use).find(({ type }) => !/^(Program|Export)/.test(type));
    const isInDeclaration = outermost?.type === "FunctionDeclaration";
    const call = hoistedCallAround(source, use) ?? (isInDeclaration ? hoistedCall : undefined);
    if (call) return { obstacle: `a test runner may move ${lineOf(call)} above the imports` };
    const obstacle = !hasTemplateScript && componentObstacle(context, use);
    if (obstacle) return { obstacle };

    const start = isInDeclaration ? firstCall : use.range![0];
    const ready = bindings.filter(({ readyAt }) => readyAt <= start);
    for (const { exported, local } of ready) {
      if (variableAt(source, use, local.name)?.identifiers[0] !== local) continue;
      if (exported === name) return { name: local.name };
      if (exported === "*") return { name: `${local.name}.${name}` };
    }

    const other = name === "size" ? "objectSize" : "objectIsEmpty";
    const alias = (aliases[name] ??= freeName(source, name, other));
    const edit = ready.map((binding) => extend(source, binding, name, alias)).find(Boolean);
    return edit ? { name: alias, edit } : (imports[name] ??= newImport(context, uses, name, alias));
  };
};

// Whether a file is a module, and of which kind. Only the file itself can say: `sourceType` is
// "module" by default, and a package of any `type` may hold a classic script.
import type { Rule, SourceCode } from "eslint";
import type { Identifier, Node } from "estree";
import { templateScriptOf } from "./components.js";
import { referencesIn } from "./scope.js";
import { field, isField, isWritten, parentOf, withWrappers } from "./syntax.js";

export const isTypeOnly = (node: Node): boolean =>
  ["type", "typeof"].includes(field(node, "importKind") ?? field(node, "exportKind"));

/** The module that TypeScript's `import name = require(…)` names. */
export const importEqualsOf = (node: Node) => field(node, "moduleReference")?.expression?.value;

const runsEachPart =
  /^(Variable|Property$|(Array|Call|Member|New|Object|Sequence|TSAs)?Expression)/;

const alwaysRuns = (node: Node): boolean => {
  const parent = parentOf(node);
  const runs = runsEachPart.test(parent.type) || field(parent, "operator") === "=";
  return runs ? alwaysRuns(parent) : parent.type === "Program";
};

const commonJsNamesIn = (source: SourceCode): Identifier[] =>
  referencesIn(source)
    .filter(({ resolved }) => !resolved?.defs.length)
    .map(({ identifier }) => identifier as Identifier)
    .filter(({ name }) => /^(require|module|exports|__dirname|__filename)$/.test(name));

/** Whether a name is a call of `require` that always runs. AMD's takes a list, or its settings. */
const isRequire = (node: Identifier): boolean => {
  if (node.name !== "require" || !isField(node, "callee") || !alwaysRuns(node)) return false;
  return !/^(Array|Object)Expression/.test(field(parentOf(node), "arguments")[0]?.type);
};

export const requiresIn = (source: SourceCode): Node[] =>
  commonJsNamesIn(source).filter(isRequire).map(parentOf);

/** Whether a name starts an assignment to `exports` that always runs. */
const isExport = (source: SourceCode, node: Node): boolean => {
  if (isField(withWrappers(node), "object")) return isExport(source, parentOf(withWrappers(node)));
  return isWritten(node) && /\bexports\b/.test(source.getText(node)) && alwaysRuns(node);
};

/** The syntax that loads a module in this file, and whether the file shows that it can load one. */
export const moduleFormatOf = (context: Rule.RuleContext) => {
  const { sourceCode: source, filename, languageOptions } = context;
  const statements = source.ast.body.filter((node) => !isTypeOnly(node));
  const has = (type: RegExp): boolean => statements.some((node) => type.test(node.type));
  if (has(/^(Import|Export)/) || templateScriptOf(source) || /\.m[jt]s$/.test(filename)) {
    return { syntax: "import", isShown: true } as const;
  }
  if (has(/^TSExportAssignment/) || statements.some(importEqualsOf)) {
    return { syntax: "import =", isShown: true } as const;
  }
  const names = commonJsNamesIn(source);
  // A file that tests for a name, or assigns it, is ready to run without CommonJS.
  const optional = names.filter((n) => isWritten(n) || field(parentOf(n), "operator") === "typeof");
  const needed = names.filter(({ name }) => !optional.some((other) => other.name === name));
  const isShown =
    /\.c[jt]s$/.test(filename) || needed.some((n) => isRequire(n) || isExport(source, n));
  if (isShown || names.length > 0 || languageOptions.sourceType !== "module") {
    return { syntax: "require", isShown } as const;
  }
  return { syntax: "import", isShown: source.ast.body.some(isTypeOnly) } as const;
};

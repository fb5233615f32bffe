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
export const importEqualsOf = (node: Node) =>
  field(field(node, "declaration") ?? node, "moduleReference")?.expression?.value;

const isImportOrExport = ({ type }: Node): boolean => /^(Import|Export)/.test(type);

/** Whether an `export` may hold only types, which TypeScript allows in CommonJS too. */
const mayExportNoValue = (node: Node): boolean => {
  const declaration = field(node, "declaration");
  if (declaration) return /^TS(Module|Interface|Import)/.test(declaration.type);
  return node.type === "ExportNamedDeclaration" && node.specifiers.every(isTypeOnly);
};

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

type Format = [syntax: "import" | "import =" | "require" | "typed require", isShown: boolean];

/** The syntax that loads a module in this file, and whether the file shows that it allows it. */
export const moduleFormatOf = (context: Rule.RuleContext): Format => {
  const { sourceCode: source, filename, languageOptions } = context;
  const isTypeScript = /\.[cm]?tsx?$/.test(filename);
  const isCommonJs = /\.c[jt]s$/.test(filename);
  const isModule = source.ast.body.some(isImportOrExport);
  const statements = source.ast.body.filter((node) => !isTypeOnly(node));
  const isEsm = statements.some(
    (it) => isImportOrExport(it) && !(isTypeScript && mayExportNoValue(it)),
  );
  if (isEsm || templateScriptOf(source) || /\.m[jt]s$/.test(filename)) return ["import", true];
  const assignsExport = statements.some(({ type }) => type.startsWith("TSExportAssignment"));
  if (assignsExport || statements.some(importEqualsOf)) return ["import =", true];

  const names = commonJsNamesIn(source);
  // A file that tests for a name, or assigns it, is ready to run without CommonJS.
  const optional = names.filter((n) => isWritten(n) || field(parentOf(n), "operator") === "typeof");
  const needed = names.filter(({ name }) => !optional.some((other) => other.name === name));
  const isShown = isCommonJs || needed.some((n) => isRequire(n) || isExport(source, n));
  // To tsc, a file that is no module shares its variables with every other such file.
  if (isTypeScript && names[0]) return ["typed require", isShown && (isCommonJs || isModule)];
  // Node's type stripping rejects `import =`, and nothing shows that `require` is declared.
  if (isTypeScript && isCommonJs) return ["import =", false];
  const isRequired = isShown || names[0] || languageOptions.sourceType !== "module";
  return isRequired ? ["require", isShown] : ["import", isModule];
};

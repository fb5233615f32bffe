// How a file loads other modules. `sourceType` alone does not say: it is "module" by default, for a
// CommonJS file too.
import type { Rule } from "eslint";
import type { Node } from "estree";
import { templateScriptOf } from "./components.js";
import { referencesIn, topLevelVariables } from "./scope.js";
import { lineOf, parentOf } from "./syntax.js";

/** "import =" is TypeScript's `import name = require(…)`. */
export type ModuleFormat = "import" | "import =" | "require" | "ES5 require" | { obstacle: string };

export const isTypeOnly = (node: Node): boolean =>
  ["type", "typeof"].includes(Reflect.get(node, "importKind") ?? Reflect.get(node, "exportKind"));

/** The "type" in the nearest package.json: "" where it has none, and undefined for text in no file. */
const packageTypeOf = (file: string): string | undefined => {
  const fs = process.getBuiltinModule?.("node:fs");
  const path = process.getBuiltinModule?.("node:path");
  if (!fs?.existsSync(file)) return undefined;
  for (let inner = path.resolve(file); inner !== path.dirname(inner); inner = path.dirname(inner)) {
    try {
      return JSON.parse(fs.readFileSync(path.join(inner, "../package.json"), "utf8")).type ?? "";
    } catch {
      // Try the next folder up.
    }
  }
  return "";
};

/** The format of the file, or why the code at `use` can load nothing. */
export const moduleFormatOf = (context: Rule.RuleContext, use: Node): ModuleFormat => {
  const { sourceCode: source, filename } = context;
  const { sourceType, ecmaVersion } = context.languageOptions;
  if (templateScriptOf(source)) return "import";

  const statements = source.ast.body.filter((node) => !isTypeOnly(node));
  const has = (type: RegExp): boolean => statements.some((node) => type.test(node.type));
  if (has(/^(Import|Export)/)) return "import";
  if (/\.m[jt]s$/.test(filename)) {
    return sourceType === "module"
      ? "import"
      : { obstacle: `${lineOf(use)} is not parsed as a module` };
  }
  if (has(/^TS(ImportEqualsDeclaration|ExportAssignment)$/)) return "import =";

  const commonJs = referencesIn(source)
    .filter(({ resolved }) => !resolved?.defs.length)
    .map(({ identifier }) => identifier)
    .filter(({ name }) => /^(require|module|exports|__dirname|__filename)$/.test(name));
  const test = commonJs.find(
    (name) => Reflect.get(parentOf(name as Node), "operator") === "typeof",
  );
  if (test) {
    return { obstacle: `${lineOf(test)} tests for CommonJS, so the file may also run without it` };
  }

  if (commonJs.length === 0 && sourceType !== "commonjs" && !/\.c[jt]s$/.test(filename)) {
    // Nothing in the file says what it is, unless it imports or exports a type.
    const type = source.ast.body.some(isTypeOnly)
      ? "module"
      : packageTypeOf(context.physicalFilename);
    if (sourceType === "module" && (type ?? "module") === "module") return "import";
    if (sourceType === "script" || type !== "commonjs") {
      return { obstacle: `${lineOf(use)} may be in a classic script, which cannot import` };
    }
  }
  const [own] = topLevelVariables(source).find(({ name }) => name === "require")?.identifiers ?? [];
  if (own) return { obstacle: `${lineOf(own)} declares another require` };
  return Number(ecmaVersion) <= 5 ? "ES5 require" : "require";
};

import fs from "node:fs";
import { transformSync } from "esbuild";
import { Linter } from "eslint";
import plugin from "../../eslint/index.ts";

/** One report of the rule. `spelling` is its code without white space. */
export type Use = { spelling: string; asksIfEmpty: boolean };

export type FileUses = { uses: Use[]; isMinified: boolean };

const linter = new Linter();

/** Most files can be passed over without parsing them. */
const mayHaveUses =
  /\bObject\b[^;]{1,40}\b(keys|values|entries)\b[^]{0,1000}\)[\s!?]*[.[]\W*length\b/;

const withoutTypes = (text: string, file: string): string | undefined => {
  if (!/tsx?$/.test(file)) return text;
  try {
    return transformSync(text, { loader: file.endsWith("x") ? "tsx" : "ts", target: "es2022" })
      .code;
  } catch {
    return undefined;
  }
};

const usesInCode = (code: string, sourceType: Linter.SourceType): Use[] | undefined => {
  const messages = linter.verify(
    code,
    {
      ...plugin.configs.recommended,
      languageOptions: { sourceType, parserOptions: { ecmaFeatures: { jsx: true } } },
    },
    { allowInlineConfig: false },
  );
  if (messages.some(({ fatal }) => fatal)) return undefined;
  const source = linter.getSourceCode();
  return messages.map(({ messageId, line, column, endLine, endColumn }) => {
    const start = source.getIndexFromLoc({ line, column: column - 1 });
    const end = source.getIndexFromLoc({ line: endLine!, column: endColumn! - 1 });
    const spelling = source.text.slice(start, end).replace(/\s/g, "");
    return { spelling, asksIfEmpty: messageId === "isEmpty" };
  });
};

const usesInText = (text: string, file: string): FileUses | undefined => {
  const code = withoutTypes(text, file);
  if (code === undefined) return undefined;
  const uses = usesInCode(code, "module") ?? usesInCode(code, "commonjs");
  const withoutMap = text.replace(/^\/\/# sourceMappingURL=.*/m, "");
  return uses && { uses, isMinified: withoutMap.length / withoutMap.split("\n").length > 200 };
};

/** A tree may hold several copies of a huge file, such as TypeScript's compiler. */
const byText = new Map<string, FileUses | undefined>();

/** What the rule reports in a file, or undefined if the file does not parse. */
export const usesInFile = (file: string): FileUses | undefined => {
  const text = fs.readFileSync(file, "utf8");
  if (!mayHaveUses.test(text)) return { uses: [], isMinified: false };
  if (!byText.has(text)) byText.set(text, usesInText(text, file));
  return byText.get(text);
};

/**
 * The uses in one package, with its duplicate builds counted once: a spelling counts as often as it
 * occurs in any one file. Minifiers respell, so their output counts only if no other file has a use.
 */
export const withoutDuplicates = (files: FileUses[]): Use[] => {
  const readable = files.filter(({ uses, isMinified }) => uses.length > 0 && !isMinified);
  const distinct = new Map<string, Use>();
  for (const { uses } of readable.length > 0 ? readable : files) {
    const seen = new Map<string, number>();
    for (const use of uses) {
      const key = `${use.asksIfEmpty} ${use.spelling}`;
      seen.set(key, (seen.get(key) ?? 0) + 1);
      distinct.set(`${seen.get(key)} ${key}`, use);
    }
  }
  return [...distinct.values()];
};

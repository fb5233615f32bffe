// Moves a file over to the methods, as a person would who takes the lint rule's advice.
import { Linter } from "eslint";
import plugin from "../../eslint/index.ts";

const linter = new Linter();
const config: Linter.Config[] = [
  { ignores: ["!**/node_modules/"] },
  {
    ...plugin.configs.recommended,
    rules: { "object-size/prefer-object-size": ["error", { import: false, loops: true }] },
  },
];

/** Most files can be passed over without parsing them. */
const mayHaveUses = /Object\.keys|\bfor\s*\([\w\s$]+\bin\b/;

/** Applies the rule's fixes, and its suggestions for loops. */
export const movedOver = (code: string, filename: string): string => {
  if (!mayHaveUses.test(code)) return code;
  const options = { filename, allowInlineConfig: false };
  const { output, messages } = linter.verifyAndFix(code, config, options);
  const problem = messages.find(({ ruleId }) => ruleId === null);
  if (problem) throw new Error(`Cannot lint ${filename}: ${problem.message}`);

  const edits = messages.flatMap(({ messageId, suggestions = [] }) =>
    messageId === "loop" ? suggestions.map(({ fix }) => fix) : [],
  );
  return edits.reduceRight(
    (text, { range, text: replacement }) =>
      text.slice(0, range[0]) + replacement + text.slice(range[1]),
    output,
  );
};

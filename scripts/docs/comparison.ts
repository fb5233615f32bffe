// The table in docs/comparison.md, made by running each library on each input.
import { runInThisContext } from "node:vm";
import { JSDOM } from "jsdom";
import { table } from "../lib/markdown.ts";
import { require, versionOf } from "../lib/project.ts";
import { inputs, methods, rivalsWith, type Answers, type Rival } from "./compared.ts";

const ours: Answers = require("object-size");

export const rivals = rivalsWith(require("jquery/factory").jQueryFactory(new JSDOM().window));

export const labelOf = (rival: Rival): string =>
  rival.package ? `${rival.name} ${versionOf(rival.package)}` : rival.name;

const columns: Rival[] = [{ name: "object-size", ...ours }, ...rivals];

const answer = (ask: (value: any) => unknown, input: string): string => {
  const value: unknown = runInThisContext(`(${input})`);
  try {
    return String(ask(value));
  } catch {
    return "throws";
  }
};

const cell = (answers: Answers, input: string): string => {
  const parts = methods.flatMap((method) => {
    if (!answers[method]) return [];
    const text = answer(answers[method], input);
    return text === answer(ours[method]!, input) ? text : `**${text}**`;
  });
  return [...new Set(parts)].join(", ");
};

export const comparisonTable = (): string =>
  table(
    ["Input", ...columns.map(labelOf)],
    inputs.map((input) => [`\`${input}\``, ...columns.map((answers) => cell(answers, input))]),
  );

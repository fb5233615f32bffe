// The table in docs/comparison.md, made by running each library on each input.
import { runInThisContext } from "node:vm";
import { JSDOM } from "jsdom";
import { table } from "../lib/markdown.ts";
import { require, versionOf } from "../lib/project.ts";
import { inputs, methods, rivalsWith, type Answers, type Rival } from "./compared.ts";

const ours: Answers = require("object-size");

export const rivals = rivalsWith(require("jquery/factory").jQueryFactory(new JSDOM().window));

export const nameAndVersion = (rival: Rival): string =>
  rival.package ? `${rival.name} ${versionOf(rival.package)}` : rival.name;

const answer = (ask: (value: any) => unknown, input: string): string => {
  const value: unknown = runInThisContext(`(${input})`);
  try {
    return String(ask(value));
  } catch {
    return "throws";
  }
};

const cell = (column: Answers[], input: string): string => {
  const parts = methods.flatMap((method) => {
    const ask = column.find((it) => it[method])?.[method];
    if (!ask) return [];
    const text = answer(ask, input);
    return text === answer(ours[method]!, input) ? text : `**${text}**`;
  });
  return [...new Set(parts)].join(", ");
};

/** Whether the two agree on every input, in each method that both have. */
const neverDiffer = (one: Answers, other: Answers): boolean =>
  methods.every((method) => {
    const [a, b] = [one[method], other[method]];
    return !a || !b || inputs.every((input) => answer(a, input) === answer(b, input));
  });

export const comparisonTable = (): string => {
  const columns: Rival[][] = [[{ name: "object-size", ...ours }]];
  for (const rival of rivals) {
    const column = columns.find((others) => others.every((it) => neverDiffer(it, rival)));
    if (column) column.push(rival);
    else columns.push([rival]);
  }
  return table(
    ["Input", ...columns.map((column) => column.map(nameAndVersion).join(" and "))],
    inputs.map((input) => [`\`${input}\``, ...columns.map((column) => cell(column, input))]),
  );
};

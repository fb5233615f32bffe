import fs from "node:fs";
import { JSDOM } from "jsdom";
import { inProject } from "./project.ts";

export type Clause = {
  id: string;
  /** "size" or "isEmpty". */
  method: string;
  /** As a reader sees it: "Object.size ( obj )". */
  title: string;
  /** As a reader sees them: "1. Let coerced be ? ToObject(obj)." */
  steps: string[];
};

export const specSource = (): string => fs.readFileSync(inProject("spec/index.emu"), "utf8");

/** Drops the marks around _variables_, ~enums~ and *values*. */
const plain = (text: string): string => text.trim().replace(/([_~*])(\S+?)\1/g, "$2");

/** The clauses of the spec that have an algorithm. */
export const readClauses = (source: string = specSource()): Clause[] =>
  [...JSDOM.fragment(source).querySelectorAll("emu-alg")].map((algorithm) => {
    const clause = algorithm.closest("emu-clause")!;
    const title = plain(clause.querySelector("h1")!.textContent);
    const lines = algorithm.textContent.trim().split("\n");
    return {
      id: clause.id,
      method: title.split(/[. ]/)[1]!,
      title,
      steps: lines.map((line, index) => plain(line).replace(/^\d+\./, `${index + 1}.`)),
    };
  });

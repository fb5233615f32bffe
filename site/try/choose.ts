// Which value the answers are for. try.html states the rule.
import { isObject } from "./inspect.ts";
import type { Ending } from "./variables.ts";

/** `origin` is Markdown. A variable is read once the code has ended. */
export type Subject = { origin: string; read: () => unknown };

let last: Subject | undefined;
/** A function or a primitive, for code that uses no object and counts nothing. */
let lastResort: Subject | undefined;

export const noteCounted = (name: string, value: unknown): void => {
  last = { origin: `the argument of \`${name}\``, read: () => value };
};

export const noteUsed = (origin: string, read: () => unknown): void => {
  try {
    if (typeof read() === "object" && read() !== null) last = { origin, read };
    else lastResort = { origin, read };
  } catch {
    // The variable is not yet initialised, or belongs to a block.
  }
};

/** Code that throws has no ending. */
export const choose = (ending: Ending | undefined, result: unknown): Subject | undefined => {
  if (!ending) return last;
  const ofResult = { origin: "the result", read: () => result };
  if (result === undefined && ending === "store") return last ?? lastResort;
  if (result === undefined || ending === "store") return last ?? lastResort ?? ofResult;
  // Such a result is more likely an answer about a value than the value that was meant.
  const isAnswer = ending === "call" || typeof result === "number" || typeof result === "boolean";
  return isAnswer && !isObject(result) ? (last ?? ofResult) : ofResult;
};

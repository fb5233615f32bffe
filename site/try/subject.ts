// Which value the answers are for. try.html states the rule, and what is printed has no part in it.
import { isObject } from "./inspect.ts";

/** `origin` is Markdown. */
export type Subject = { origin: string; value: unknown };

let counted: Subject | undefined;
let listed: Subject | undefined;
const variables = new Map<string, () => unknown>();

export const noteCounted = (name: string, value: unknown): void => {
  const subject = { origin: `the last value passed to \`${name}\``, value };
  if (name === "Object.keys") listed = subject;
  else counted = subject;
};

export const noteDeclared = variables.set.bind(variables);

const lastObject = (): Subject | undefined =>
  Array.from(variables, ([name, read]) => ({ origin: `the variable \`${name}\``, value: read() }))
    .filter(({ value }) => typeof value === "object" && value !== null)
    .pop();

/** `isMeant` is false where the code threw, or ended with a declaration or a call to the console. */
export const subjectOf = (result: unknown, isMeant: boolean): Subject | undefined => {
  const ofResult = { origin: "the result", value: result };
  if (counted) return counted;
  if (isObject(result)) return ofResult;
  return listed ?? lastObject() ?? (result !== undefined || isMeant ? ofResult : undefined);
};

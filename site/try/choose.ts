// Which value to compare. try.html states the rule.
import { record, type Subject } from "./calls.ts";
import { isObject } from "./describe.ts";
import type { Ending, Variable } from "./ending.ts";
import { attempt } from "./inspect.ts";

const { isArray } = Array;

type Test = (value: unknown) => boolean;
const isDefined: Test = (it) => it !== undefined;
const mayHaveKeys: Test = (it) => isDefined(it) && typeof it !== "number" && it !== !!it;
const isData: Test = (it) => isObject(it) && typeof it !== "function";

const find = (variables: Variable[], test: Test): Subject | undefined => {
  for (let index = 0; index < variables.length; index++) {
    const { name, read } = variables[index]!;
    const value = read();
    if (test(value)) return { value, origin: `\`${name}\` is:` };
  }
};

/** Code that throws has no ending. */
export const choose = (ending: Ending | undefined, result: unknown): Subject | undefined => {
  const { call, shown } = record;
  if (!ending) return call;
  const ofResult = { value: result, origin: "The result is:" };
  const ofShown = { value: shown, origin: "The last value printed or listed is:" };
  const atEnd = (test: Test): Subject | undefined =>
    find(ending.changed, test) ?? (test(result) ? ofResult : undefined);
  const earlier = (test: Test): Subject | undefined =>
    test(shown) ? ofShown : find(ending.used, test);

  const end = atEnd(mayHaveKeys);
  const lastResort = ending.isExpression ? ofResult : undefined;
  if (!call) return end ?? earlier(isData) ?? atEnd(isDefined) ?? earlier(isDefined) ?? lastResort;
  // A call may only help to build an object: `{ n: Object.size(o) }`, or a copy made key by key.
  const isBuilt = end?.value !== call.value && isData(end?.value) && !attempt(isArray, end!.value);
  return isBuilt && (ending.callsInLiteral || call.name === "Object.keys") ? end : call;
};

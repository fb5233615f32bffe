// Asks every question of one value, once the code has ended.
import { ours, type Subject } from "./calls.ts";
import { describe, describeThrown } from "./describe.ts";
import { dataOf, eachEntry, slot, tooLong } from "./inspect.ts";
import { rivals } from "./modules.ts";
import { preview } from "./preview.ts";
import { watchProxies } from "./proxies.ts";
import { report } from "./report.ts";

const { Object: toObject } = globalThis;
const { getOwnPropertyDescriptor, ownKeys } = Reflect;
const promiseThen = slot(Promise.prototype, "then");

/** The build fills in a Markdown label for each rival. */
declare const LABELS: string[];

const maxTraps = 20;

/** How many have run in the present question, if that is one of ours. */
let traps: number | undefined;
watchProxies((proxy, trap, handled, args) => {
  if (traps === undefined || ++traps > maxTraps) return;
  report("trap", `${trap}(${args.length > 1 ? describe(args[1]) : ""})`, proxy, handled);
});

const answerOf = (ask: (value: any) => unknown, value: unknown): string => {
  try {
    return describe(ask(value));
  } catch (error) {
    return `throws ${describeThrown(error)}`;
  }
};

const reportKeys = (value: unknown): void => {
  const keys = ownKeys(toObject(value));
  const shown = keys.length > 50 ? 10 : keys.length;
  report("keys", keys.length, shown);
  for (let index = 0; index < shown; index++) {
    const key = keys[index]!;
    const property = getOwnPropertyDescriptor(toObject(value), key);
    const text = dataOf(property) ? describe(property!.value) : "an accessor, not called";
    let counts = property?.enumerable ? "Yes" : "No: not enumerable";
    if (!property) counts = "No: the Proxy lists it, but has no such property";
    if (typeof key === "symbol") counts = "No: the key is a Symbol";
    report("key", describe(key), property ? text : "none", counts);
  }
};

const hintAbout = (value: unknown): string => {
  if (promiseThen(value)) return "The contents of a Promise are not keys. To get them, `await` it.";
  let entries = 0;
  const kind = eachEntry(value, () => entries++);
  const how = kind === "FormData" || kind === "Headers" ? "`[...value].length`" : "its `size`";
  const advice = `To count them, use ${how}, which is ${entries}.`;
  return entries > 0 ? `The entries of a ${kind} are not keys. ${advice}` : "";
};

const changeNote =
  "The value has changed since that call. The answers above are from then, and all below is about the value now: ";

/** Returns why it could not finish, or "". */
export const compare = ({ value, origin, was, got }: Subject): string => {
  const now = preview(value);
  report("prose", "origin", origin);
  report("text", "value", was || now);
  const excess = tooLong(value);
  if (excess && typeof value !== "string") return `${excess}, so it is not measured.`;

  let hasChanged = was && was !== now;
  const askOurs = (method: "size" | "isEmpty"): string => {
    report("asking", "");
    traps = 0;
    const answer = answerOf(ours[method], value);
    const atCall = got?.[method] || answer;
    report("answer", method, atCall, traps);
    hasChanged ||= atCall !== answer;
    traps = undefined;
    return answer;
  };
  const size = askOurs("size");
  const isEmpty = askOurs("isEmpty");
  if (hasChanged) report("text", "changed", changeNote + now);
  if (excess) return `${excess}, so only the polyfill is asked.`;
  report("asking", "");
  const hint = hintAbout(value);
  if (hint) report("prose", "hint", hint);
  if (+size >= 0) reportKeys(value);

  for (let index = 0; index < rivals.length; index++) {
    const rival = rivals[index]!;
    report("asking", LABELS[index]!);
    const theirs = rival.size && answerOf(rival.size, value);
    report("rival", LABELS[index]!, [theirs, size], [answerOf(rival.isEmpty, value), isEmpty]);
  }
  return "";
};

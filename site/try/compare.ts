// Asks every question of one value, once the code has ended.
import { report } from "./channel.ts";
import { isObject, tooLong } from "./inspect.ts";
import { reportKeys } from "./keys.ts";
import { rivals } from "./modules.ts";
import { brief, show } from "./print.ts";
import { watchProxies } from "./proxies.ts";
import { describeThrown } from "./thrown.ts";

/** The build fills in a Markdown label for each rival. */
declare const LABELS: string[];

const maxTraps = 20;

/** How many have run in the present question, if that is one of ours. */
let traps: number | undefined;
watchProxies((proxy, trap, handled, args) => {
  if (traps === undefined || ++traps > maxTraps) return;
  report("trap", `${trap}(${args.length > 1 ? brief(args[1]) : ""})`, proxy, handled);
});

const answerOf = (ask: (value: any) => unknown, value: unknown): string => {
  try {
    return brief(ask(value));
  } catch (error) {
    return `throws ${describeThrown(error)}`;
  }
};

const askOurs = (method: string, value: unknown): string => {
  report("asking", "");
  traps = 0;
  const answer = answerOf(Reflect.get(Object, method), value);
  report("answer", method, answer, traps);
  traps = undefined;
  return answer;
};

/** Returns why it could not finish, or "". */
export const compare = (value: unknown, origin: string): string => {
  const excess = tooLong(value);
  if (excess && typeof value !== "string") return `${excess}, so it is not measured.`;
  report("prose", "origin", origin);
  report("print", "value", show(value));
  const size = askOurs("size", value);
  const isEmpty = askOurs("isEmpty", value);
  if (excess) return `${excess}, so only the polyfill is asked.`;
  report("asking", "");
  if (typeof value === "string") report("text", "hint", "A string has a key for each UTF-16 unit.");
  else if (size === "0" && !isObject(value))
    report("text", "hint", `A ${typeof value} has no keys.`);
  if (+size >= 0) reportKeys(Object(value));

  for (const [index, rival] of rivals.entries()) {
    report("asking", LABELS[index]!);
    const theirs = rival.size && answerOf(rival.size, value);
    report("rival", LABELS[index]!, [theirs, size], [answerOf(rival.isEmpty, value), isEmpty]);
  }
  return "";
};

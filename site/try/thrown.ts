// What the code threw, and where.
import { format } from "./print.ts";
import { withoutTraps } from "./proxies.ts";

let lastThrow: { value: unknown; line: number } | undefined;

/** Each `throw` statement calls this, because only an Error has a stack. */
export const noteThrow = (line: number, value: unknown): unknown =>
  (lastThrow = { value, line }).value;

export const describeThrown = (thrown: unknown): string => format(["%O", thrown], 2000);

/** With the line of the visitor's code, where that is known. worker.ts names the script. */
export const locateThrown = (thrown: unknown): string => {
  const stack = withoutTraps(() => (thrown instanceof Error ? `${thrown.stack}` : ""));
  const inStack = /your-code:(\d+)/.exec(stack)?.[1];
  const line = lastThrow && Object.is(lastThrow.value, thrown) ? lastThrow.line : inStack;
  return describeThrown(thrown) + (line ? ` (line ${line})` : "");
};

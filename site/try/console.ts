// The code's console, and the timers that may still print to it.
import { noteShown } from "./calls.ts";
import { cut, describeThrown } from "./describe.ts";
import { preview } from "./preview.ts";
import { report } from "./report.ts";

const { setTimeout, clearTimeout, Promise } = globalThis;
const now = performance.now.bind(performance);
const replace: Function = Function.call.bind(String.prototype.replace);

const maxLines = 500;
const maxLength = 2000;
const timerSeconds = 3;

let lines = 0;
const note = (text: string): void => report("text", "output-note", `${text} `);

export const print = (...values: unknown[]): void => {
  if (++lines === maxLines + 1) note(`The output is cut off after ${maxLines} lines.`);
  if (lines > maxLines) return;
  let next = 0;
  const take = (): string => {
    const value = values[next++];
    noteShown(value);
    return typeof value === "string" ? cut(value, maxLength) : preview(value);
  };
  const fill = (mark: string): string => (next < values.length ? take() : mark);
  let line = values.length > 0 ? take() : "";
  if (typeof values[0] === "string") line = replace(line, /%[sdifoO]/g, fill);
  while (next < values.length && line.length <= maxLength) line += ` ${take()}`;
  report("text", "output", `${cut(line, maxLength)}\n`);
};

for (const name of ["log", "info", "warn", "error", "debug", "dir", "table", "trace", "group"]) {
  Reflect.set(console, name, print);
}
console.assert = (isTrue, message = "") => void (isTrue || print("Assertion failed:", message));
addEventListener("error", ({ error }) => print(`Uncaught ${describeThrown(error)}`));
onunhandledrejection = ({ reason }) => print(`Uncaught (in promise) ${describeThrown(reason)}`);

const timers = new Set<unknown>();
const watchTimer =
  (start: Function, repeats: boolean): any =>
  (task: Function, delay: number, ...rest: unknown[]): number => {
    const id = start(() => {
      if (!repeats) timers.delete(id);
      task(...rest);
    }, delay);
    timers.add(id);
    return id;
  };
self.setTimeout = watchTimer(setTimeout, false);
self.setInterval = watchTimer(setInterval, true);
self.clearTimeout = self.clearInterval = (id) => void (timers.delete(id) && clearTimeout(id));

/** Waits for the code's promise callbacks and timers, and then ignores what is printed. */
export const closeConsole = async (): Promise<void> => {
  const deadline = now() + timerSeconds * 1000;
  do await new Promise((resolve) => setTimeout(resolve, 1));
  while (timers.size > 0 && now() < deadline);
  if (timers.size > 0) note(`A timer was stopped after ${timerSeconds} seconds.`);
  lines = Infinity;
};

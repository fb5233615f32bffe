// The code's console, and the timers that may still print to it.
import { report } from "./channel.ts";
import { format, maxLength } from "./print.ts";
import type { Level } from "./results.ts";
import { locateThrown } from "./thrown.ts";

const { setTimeout, clearTimeout, Promise } = globalThis;
const now = performance.now.bind(performance);

const maxLines = 1000;
const timerSeconds = 3;

let [lines, length, indent, isOpen] = [0, 0, "", true];
const note = (text: string): void => report("text", "output-note", `${text} `);

export const print = (level: Level, ...values: unknown[]): void => {
  if (!isOpen) return;
  isOpen = lines++ < maxLines && length < maxLength;
  if (!isOpen) return note("There was too much output, so the rest is cut off.");
  const text = format(values).replace(/^/gm, indent);
  length += text.length;
  report("print", "output", `${text}\n`, level);
};

const log = (...values: unknown[]): void => print("log", ...values);

const counts: Record<string, number> = Object.create(null);
const starts: Record<string, number> = Object.create(null);
const count = (label: string): number => (counts[label] = (counts[label] ?? 0) + 1);
const elapsed = (label: string): string =>
  label in starts ? `${(now() - starts[label]!).toFixed(1)} ms` : "no such timer";

console.log = console.info = console.debug = console.trace = log;
console.warn = (...values) => print("warn", ...values);
console.error = (...values) => print("error", ...values);
console.dir = console.dirxml = console.table = (value) => log(value);
console.assert = (isTrue, ...why) =>
  void (isTrue || print("error", "Assertion failed:", format(why)));
console.clear = () => log("(console.clear() leaves the output here)");
console.group = console.groupCollapsed = (...label) => {
  if (label.length > 0) log(...label);
  indent += "  ";
};
console.groupEnd = () => void (indent = indent.slice(2));
console.count = (label = "default") => log(`${label}: ${count(label)}`);
console.countReset = (label = "default") => void delete counts[label];
console.time = (label = "default") => void (starts[label] ??= now());
console.timeLog = (label = "default", ...rest) => log(`${label}: ${elapsed(label)}`, ...rest);
console.timeEnd = (label = "default") => {
  console.timeLog(label);
  delete starts[label];
};
addEventListener("error", ({ error }) => print("error", `Uncaught ${locateThrown(error)}`));
onunhandledrejection = ({ reason }) =>
  print("error", `Uncaught (in promise) ${locateThrown(reason)}`);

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
  isOpen = false;
};

// A test's frame shares the page's thread, so a pasted script has to stop itself. Each of its loops
// and functions starts with a check, which throws once the time is up. Every later check throws too,
// so a script that catches the error gets no further than the next one.
import { parse } from "@babel/parser";
import { attempt } from "es-toolkit";
import { editorOf, nodesIn } from "../lib/tree.ts";

const check = "$deadline.check()";

/** Throws Babel's error for code that it cannot parse. */
const withChecks = (code: string, opening: string): string => {
  const options = { allowReturnOutsideFunction: true, attachComment: false, ranges: true };
  const { program } = parse(code, { ...options, plugins: ["estree"] });
  const { characters, wrap } = editorOf(code);
  const open = ({ body }: any, call: string): void => {
    const first = body.find((it: object) => !("directive" in it));
    if (first) wrap(first, `${call}; `);
  };
  // Inner nodes come first, so that what is added to an outer one goes around theirs.
  for (const node of nodesIn(program as any).reverse() as any[]) {
    if (/^(For|While|DoWhile)/.test(node.type)) wrap(node.body, `{ ${check}; `, " }");
    else if (node.expression === true) wrap(node.body, `(${check}, `, ")");
    else if (/Function/.test(node.type)) open(node.body, check);
    // A stand-in for `eval` would not see its caller's variables, so the argument is changed.
    const callee = node.callee ? code.slice(...node.callee.range) : "";
    const text = /\beval$/.test(callee) && node.arguments[0];
    if (text && text.type !== "SpreadElement") wrap(text, "$deadline.guard((", "))");
  }
  open(program, opening);
  return characters.join("");
};

/** Each realm that loads the result gets `$deadline` from the window around it. */
export const guardScript = (script: string): string =>
  withChecks(script, "this.parent.$deadline.install(this)");

const kindsOfFunction = "[function () {}, function* () {}, async () => {}, async function* () {}]";

/** Sets the milliseconds for the next frame, from its first check. Tells whether they ran out. */
export const setDeadline = (time: number): (() => boolean) => {
  let [end, checks, isLate] = [0, 0, false];
  const value = {
    check: (): void => {
      end ||= Date.now() + time;
      // A check counts as at least a microsecond, so that a fast loop cannot fill the tab's memory.
      isLate ||= Date.now() > end || ++checks > time * 1000;
      if (isLate) throw new Error("The time is up");
    },
    /** For code that is made while the script runs. The engine reports its syntax errors. */
    guard: (code: unknown): unknown =>
      typeof code === "string" ? (attempt(() => withChecks(code, check))[1] ?? code) : code,
    install: (realm: any): void => {
      Object.defineProperty(realm, "$deadline", { value });
      const evaluate = realm.eval;
      const make = (real: Function, args: unknown[]): object =>
        evaluate(value.guard(`(${Function.toString.call(Reflect.construct(real, args))})`));
      const traps = { construct: make, apply: (it: any, _: any, args: any) => make(it, args) };
      for (const { constructor: real } of evaluate(kindsOfFunction)) {
        Object.defineProperty(real.prototype, "constructor", { value: new Proxy(real, traps) });
      }
      realm.Function = realm.Function.prototype.constructor;
    },
  };
  Object.assign(window, { $deadline: value });
  return () => isLate;
};

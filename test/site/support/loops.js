// Pasted scripts for "Run the suite".

/** Code that never ends, by the way in which it goes on. */
export const endless = {
  for: "for (;;);",
  while: "while (true) {}",
  "do…while": "do var a = 1\nwhile (a)",
  "for…of": "var all = new Set([0]); for (var it of all) all.delete(it), all.add(it + 1);",
  "for…in": "var o = { ...Array(1e4).fill() }; for (a in o) for (b in o) for (c in o);",
  labels: "outer: inner: for (;;) for (;;) continue outer;",
  "catch and finally": "for (;;) try { for (;;); } catch {} finally { continue; }",
  "an error that is swallowed": "try { for (;;); } catch {}",
  "a getter": "({ get a() { for (;;); } }).a",
  "a class": "class A { static #m() { for (;;); } static { A.#m(); } }",
  "a generator": "(function* () { for (;;) yield; })().forEach(Object)",
  "an iterator": "Iterator.from({ next: () => ({}) }).forEach(Object)",
  recursion: "const f = (n) => n && f(n - 1) + f(n - 1); f(99)",
  "recursion that catches": "(function f() { 'use strict'; try { f(); } catch { f(); } })()",
  eval: "eval('for (;;);')",
  "indirect eval": "(0, eval)('window.eval(`for (;;);`)')",
  "recursion through eval": "var s = 'try { eval(s) } catch { eval(s) }'; eval(s)",
  Function: "var F = Function; new F('a = Function(`for (;;);`)()', '')()",
  "a function's constructor": "(function* () {}).constructor('for (;;);')().next()",
};

/** It never ends for an object of another realm, or one with no prototype. */
export const prototypeWalk = `Object.isEmpty = function (o) {
  for (var p = Object(o); p !== Object.prototype; ) p = p && Object.getPrototypeOf(p);
  return Object.keys(o).length === 0;
};`;

/** It throws a list of what the checks of the deadline could have changed. */
export const delicate = `#!/usr/bin/env node
"use strict"
const local = 1, object = () => ({ a: 1 }), nested = (a) => (b) => a + b
let turns = 0, last
outer: for (const a of [1, 2]) for (;;) { turns++; continue outer }
if (turns) do last = () => turns
while (false)
else turns = 0
throw JSON.stringify([
  (function () { return this })() === undefined,
  Function("'use strict'; return this")() === undefined,
  Function("a", "b", "return a + b // comment")(1, 2),
  object.constructor === Function && object instanceof Function,
  eval("local"), eval(...["2"]), eval(object)(), eval("for (var i = 0; i < 3; ) ++i"),
  nested(1)(2), last(), last.name,
  [eval, Function, (code) => eval(code)].map((run) => { try { run("(") } catch (e) { return e.name } }),
]) // no newline`;

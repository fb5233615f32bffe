// Programs full of the idiom, and a check that a fix leaves what they do alone.
import assert from "node:assert/strict";
import vm from "node:vm";
import fc from "fast-check";
import { isEmpty, size } from "object-size";

/** Picks one of the templates, and fills each `_` in it. */
const fill = (templates, part) =>
  fc
    .tuple(fc.constantFrom(...templates), part, part, part)
    .map(([template, ...parts]) => template.replaceAll("_", () => parts.pop()));

const often = (weight, arbitrary) => ({ weight, arbitrary });

const constant = fc.constantFrom(
  "0",
  "0",
  "0",
  "1",
  "1",
  "2",
  "-1",
  "-0",
  ".5",
  "0n",
  "'0'",
  "false",
  "null",
);
const operator = fc.constantFrom("===", "!==", "==", "!=", "<", "<=", ">", ">=");
const args = fc.constantFrom("o", "o", "p", "p", "o, log(1)", "...[p]", "/* argument */ o");

const counts = [
  ...Array(6).fill("Object.keys(_).length"),
  "(Object.keys(_)).length",
  "Object?.keys(_)?.length",
  "Object['keys'](_)[`length`]",
  "Object.keys(_)\n.length",
  "Object.keys(_) /* inside */ .length",
  "Object.values(_).length",
];

const expressions = [
  "(_)",
  "!_",
  "!(_)",
  "-_",
  "typeof(_)",
  "Boolean(_)",
  "(_) ** 2",
  "Boolean(_) ** 2",
  "_ && _",
  "_ || _",
  "(_ && _) || _",
  "(_ || _) && _",
  "((_) ?? (_))",
  "_ ? _ : _",
  "(_, _)",
  "_ + _",
  "_ === _",
  "log(_)",
  "(_).toString()",
  "/* before */ _",
  "_ // after\n",
];

const statements = [
  "return(_)",
  "return!_",
  "log(_)",
  "log(2)\n!_ && log(3)",
  "_ && log(4); log(_)",
  "if (_) log(5)",
  "for (; _; ) return 6",
  "switch (_) { case 0: log(7) }",
  "const size = _; return size",
  "log(typeof isEmpty); return [8].map((size) => [size, _]).join()",
];

const programs = (moreCounts, moreExpressions) => {
  const count = fill([...counts, ...moreCounts], args);
  const comparison = fc
    .tuple(count, operator, constant, fc.boolean())
    .map(([a, op, b, isSwapped]) => (isSwapped ? `${b} ${op} ${a}` : `${a} ${op} ${b}`));
  const leaf = fc.oneof(often(3, count), often(2, comparison), constant);
  const deeper = (part) =>
    fc.oneof(leaf, often(3, fill([...expressions, ...moreExpressions], part)));
  return fill(statements, deeper(deeper(leaf))).map(
    (body) => `(function (o, p, log) {\n${body}\n})`,
  );
};

/** Fixed code gets the methods on `Object`, or else the package by `require`, but never both. */
const shimmed = vm.createContext();
Object.assign(vm.runInContext("Object", shimmed), { size, isEmpty });
const withRequire = vm.createContext({
  require: (name) => ({ "object-size": { size, isEmpty } })[name],
  exports: {},
});

const inputs = [{}, { a: 1 }, { a: 1, b: 2 }, null];

/** For each pair of inputs: the Proxy traps that ran, what was logged, and the result or error. */
const behaviourOf = (code, realm) => {
  const run = vm.runInContext(`{${code}}`, realm);
  return inputs.flatMap((o) =>
    inputs.map((p) => {
      const events = [];
      const log = (value) => (events.push(value), value);
      const traps = new Proxy({}, { get: (_, trap) => Reflect[log(trap)] });
      try {
        log(run(o && new Proxy(o, traps), p, log));
      } catch (error) {
        log(error.name);
      }
      return events;
    }),
  );
};

const commentsOf = (code) => code.match(/\/\*.*?\*\/|\/\/.*/g);

/** Checks programs before and after `fix`, which returns undefined for one that does not parse. */
export const checkFixes = ({
  fix,
  runs,
  isLibrary = false,
  compile = (code) => code,
  counts = [],
  expressions = [],
}) => {
  const run = (code) => behaviourOf(compile(code), isLibrary ? withRequire : shimmed);
  let changed = 0;
  const property = fc.property(programs(counts, expressions), (before) => {
    const after = fix(before);
    fc.pre(after !== undefined);
    if (after !== before) changed++;
    assert.deepEqual(commentsOf(after), commentsOf(before), after);
    assert.deepEqual(run(after), run(before), after);
  });
  fc.assert(property, { seed: 262, numRuns: runs });
  assert.ok(changed > runs / 2, `The fix changed only ${changed} of ${runs} programs`);
};

/** A `fix` for `checkFixes`, from an ESLint Linter, its configuration and the name of a file. */
export const fixWith = (linter, config, filename) => (code) => {
  const { output, fixed, messages } = linter.verifyAndFix(code, config, filename);
  return !fixed && messages.some(({ fatal }) => fatal) ? undefined : output;
};

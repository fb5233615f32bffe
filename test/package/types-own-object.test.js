// TypeScript infers the type of these members from a call whose argument has that very member.
import assert from "node:assert/strict";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { configOf } from "../eslint/support/forms.js";
import { fixWith } from "../eslint/support/generated-programs.js";
import { typeCheck, write } from "./app.js";
import { plugin } from "./installed-plugin.js";

/** The names that collections have, and others. */
const names =
  "has forEach append delete next then catch size length any [Symbol.iterator] [Symbol.toStringTag]".split(
    " ",
  );

/** Each has a member `name`, which returns `count` of its own object, beside the `others`. */
const programs = (name, count, others) => {
  const methods = others.map((other) => `${other}() {}`);
  const inClass = (member) => `class A { a?: 1; ${methods.join(" ")} ${member} }`;
  const asStatic = (member) =>
    `class A { ${[...methods, member].map((it) => `static ${it}`).join(" ")} }`;
  const inLiteral = (member) => `const o = { ${[...methods, member].join(", ")} };`;
  return [
    inClass(`get ${name}() { return ${count("this")}; }`),
    inClass(`${name} = ${count("this")};`),
    inClass(`${name} = () => ${count("this")};`),
    inClass(`${name}() { return ${count("this")}; }`),
    inClass(`${name}<T extends A>(this: T) { return ${count("this")}; }`),
    asStatic(`get ${name}() { return ${count("this")}; }`),
    asStatic(`${name} = ${count("A")};`),
    inLiteral(`get ${name}() { return ${count("o")}; }`),
    inLiteral(`get ${name}() { return ${count("this")}; }`),
    inLiteral(`${name}: () => ${count("o")}`),
    inLiteral(`${name}() { return ${count("this")}; }`),
  ];
};

const counts = [(it) => `Object.keys(${it}).length`, (it) => `Object.keys(${it}).length === 0`];

const unfixed = names
  .flatMap((name) =>
    [[], names.filter((other) => other !== name)].flatMap((others) =>
      counts.flatMap((count) => programs(name, count, others)),
    ),
  )
  .map((program) => `{ ${program} }\n`)
  .join("");

describe("code that counts its own object", () => {
  for (const [form, header] of [
    ["global", 'import "object-size/auto";'],
    ["library", "export {};"],
  ]) {
    const fix = fixWith(new Linter(), { ...configOf(plugin, form), languageOptions: { parser } });
    let fixed;
    before(() => (fixed = fix(`${header}\n${unfixed}`)));

    for (const compiler of ["typescript-5", "typescript"]) {
      it(`compiles with ${compiler} after the ${form} form has fixed it`, () => {
        assert.equal(fixed.match(/.*Object\.keys.*/), null);
        const compilerOptions = { strict: true, noEmit: true, module: "nodenext", types: [] };
        typeCheck(compiler, { compilerOptions, files: [write("own.mts", fixed)] });
      });
    }
  }
});

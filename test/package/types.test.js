import { typeCheck, write } from "./app.js";

// A line marked @ts-expect-error fails to compile unless it has an error.
const same = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;

const usage = (prefix) => `${same}
  declare const record: Record<string, number>;
  declare const maybe: { a: number } | null;
  declare const unknown: unknown;

  const count = ${prefix}size(record);
  const empty = ${prefix}isEmpty("text");
  true satisfies Same<[typeof count, typeof empty], [number, boolean]>;
  ${prefix}size(1);
  ${prefix}isEmpty(maybe ?? {});
  // @ts-expect-error
  ${prefix}size(maybe);
  // @ts-expect-error
  ${prefix}isEmpty(maybe);
  // @ts-expect-error
  ${prefix}isEmpty(unknown);

  if (${prefix}isEmpty(record)) true satisfies Same<typeof record, Record<string, number>>;
  else true satisfies Same<typeof record, Record<string, number>>;`;

const programs = {
  "auto declares both methods": `import "object-size/auto"; ${usage("Object.")}`,
  "the other entries declare nothing global": `
    import { size, isEmpty } from "object-size";
    import * as implementation from "object-size/implementation";
    import getPolyfill from "object-size/polyfill";
    import shim from "object-size/shim";
    ${usage("")}
    [implementation, getPolyfill(), shim()] satisfies { size: typeof size; isEmpty: typeof isEmpty }[];
    // @ts-expect-error
    Object.size;
    // @ts-expect-error
    Object.isEmpty;`,
  "the scripts declare both methods": `import "object-size/script"; import "object-size/script-es5"; ${usage("Object.")}`,
};

for (const compiler of ["typescript-5", "typescript"]) {
  for (const [moduleResolution, module] of [
    ["nodenext", "nodenext"],
    ["node16", "node16"],
    ["bundler", "preserve"],
    ["node10", "commonjs"],
  ]) {
    // TypeScript 7 has dropped it.
    if (moduleResolution === "node10" && compiler === "typescript") continue;

    describe(`${compiler} with ${moduleResolution} resolution`, () => {
      for (const [claim, program] of Object.entries(programs)) {
        for (const files of [["use.mts"], ["use.cts"], ["use.mts", "use.cts"]]) {
          it(`${claim}: ${files.join(" beside ")}`, () => {
            for (const file of files) write(file, program);
            const compilerOptions = {
              strict: true,
              noEmit: true,
              esModuleInterop: true,
              module,
              moduleResolution,
              lib: ["es2020"],
              types: [],
            };
            typeCheck(compiler, { compilerOptions, files });
          });
        }
      }
    });
  }
}

for (const compiler of ["typescript-5", "typescript"]) {
  describe(`with ${compiler}, the marks on collections do not break`, () => {
    const compiles = (program, options) => {
      const imports = 'import "object-size/auto"; import { size, isEmpty } from "object-size";';
      const compilerOptions = { strict: true, module: "nodenext", types: [], ...options };
      typeCheck(compiler, { compilerOptions, files: [write("use.mts", imports + program)] });
    };

    it("a call on a Map", () =>
      compiles("[size(new Map()), Object.isEmpty(new Map())];", { noEmit: true }));

    it("a function that stands in for a method, or a method that is passed as one", () => {
      const parameters = ["o", "o: {}", "o: object", "o: Record<string, unknown>", "o: unknown"];
      const standIns = parameters.map(
        (parameter) => `Object.size = (${parameter}) => Object.keys(o ?? {}).length;
          ((${parameter}) => !o) satisfies typeof isEmpty;`,
      );
      const passed = `Object.size = size;
        Object.size.apply(Object, [{}]);
        Object.size = function (this: ObjectConstructor, o: {}) { return this.keys(o).length; };
        [{}, new Map(), "a", 1].map(size).filter(Object.isEmpty);
        Promise.resolve(new Set()).then(size) satisfies Promise<number>;
        1 satisfies Parameters<typeof size>[0];`;
      compiles(standIns.join("") + passed, { noEmit: true });
    });

    it("an object literal whose members use this", () => {
      const members = ["m() { return this.a; }", "get b() { return this.a; }"];
      const calls = ["size", "isEmpty", "Object.size", "Object.isEmpty"].flatMap((method) =>
        members.map((member) => `${method}({ a: 1, ${member} });`),
      );
      compiles(calls.join(""), { noEmit: true });
    });

    it("a project with only the ES5 library", () =>
      compiles("[size({}), Object.isEmpty([1])];", { noEmit: true, lib: ["es5"] }));

    it("a project that declares the methods itself", () =>
      compiles(
        `declare global { interface ObjectConstructor { size(o: object): number } }
        Object.size ??= (o) => Object.keys(o).length;`,
        { noEmit: true },
      ));

    it("the declarations of a project that re-exports a method", () =>
      compiles("export const helpers = { size, isEmpty, count: Object.size };", {
        declaration: true,
        emitDeclarationOnly: true,
        outDir: "declarations",
      }));
  });
}

import { build, type Plugin } from "esbuild";
import { inProject } from "../../scripts/lib/project.ts";
import { contenders, type Method } from "./contenders.ts";
import type { Race } from "./race.ts";

/**
 * A module with one contender's loops, so that none shapes another's inline caches. Each call reads
 * its value from an array, so a compiler cannot move it out of the loop.
 */
const loops = (name: string, method: Method): string => {
  const { setup = "", convert = "o", remove = "delete o[key]", ...ask } = contenders[name]!;
  return `${setup}
    export const convert = (o, answer) => ${convert};
    export const askEach = (values) => {
      let total = 0;
      for (let i = 0; i < values.length; i++) {
        const o = values[i];
        ${method === "size" ? `total += ${ask.size};` : `if (${ask.isEmpty}) total++;`}
      }
      return total;
    };
    export const insertEach = (o, keys) => {
      let total = 0;
      for (let i = 0; i < keys.length; i++) {
        o[keys[i]] = 1;
        total += ${ask.size};
      }
      return total;
    };
    export const deleteEach = (o, keys) => {
      let total = 0;
      for (let i = 0; i < keys.length; i++) {
        const key = keys[i];
        ${remove};
        total += ${ask.size};
      }
      return total;
    };
    export const drain = (o, keys) => {
      let deleted = 0;
      while (deleted <= keys.length && !(${ask.isEmpty})) {
        const key = keys[deleted++];
        ${remove};
      }
      return deleted;
    };`;
};

const contenderModules = (method: Method): Plugin => ({
  name: "contenders",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^contender:/ }, ({ path }) => ({ path, namespace: "contender" }));
    onLoad({ filter: /./, namespace: "contender" }, ({ path }) => ({
      contents: loops(path.slice("contender:".length), method),
      resolveDir: inProject(),
    }));
  },
});

/** A script that runs the races, and passes `report` their timings as JSON. */
export const program = async (method: Method, races: Race[]): Promise<string> => {
  const names = [...new Set(races.flatMap(({ entrants }) => entrants))];
  const contents = `import { race } from "./bench/speed/race.ts";
    ${names.map((name, i) => `import * as loops${i} from "contender:${name}";`).join("\n")}
    const loops = { ${names.map((name, i) => `"${name}": loops${i}`).join(", ")} };
    report(JSON.stringify(${JSON.stringify(races)}.map((it) => race("${method}", it, loops))));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: inProject() },
    plugins: [contenderModules(method)],
    bundle: true,
    format: "iife",
    tsconfigRaw: {},
    write: false,
  });
  return outputFiles[0]!.text;
};

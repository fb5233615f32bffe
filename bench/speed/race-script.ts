import { build, type Plugin } from "esbuild";
import { inProject } from "../../scripts/lib/project.ts";
import { contenders, type Method } from "./contenders.ts";
import { windowSize, type Edit } from "./edit-loops.ts";
import type { Race } from "./race.ts";

/**
 * A module with one contender's loops, so that none shapes another's inline caches. Each call reads
 * its value from an array, so a compiler cannot move it out of the loop.
 */
const loops = (name: string, method: Method): string => {
  const contender = contenders[name]!;
  const { setup = "", convert = "o", insert = "o[key] = 1", remove = "delete o[key]" } = contender;
  const ask = contender[method];
  const edits: Record<Edit, string> = {
    insert,
    remove,
    slide: `${insert}; if (i >= ${windowSize}) { const key = keys[i - ${windowSize}]; ${remove}; }`,
    push: "o.push(1)",
    insertWithSymbol: `${insert}; o[Symbol()] = 1`,
    leave: "",
  };
  const editLoop = ([edit, code]: [string, string]): string => `
    export const ${edit} = (tables, keys) => {
      let total = 0;
      for (let i = 0; i < keys.length; i++) {
        const key = keys[i];
        for (let t = 0; t < tables.length; t++) {
          const o = tables[t];
          ${code};
          total += ${ask};
        }
      }
      return total;
    };`;
  return `${setup}
    export const convert = (o, answer) => ${convert};
    export const askEach = (values) => {
      let total = 0;
      for (let i = 0; i < values.length; i++) {
        const o = values[i];
        ${method === "size" ? `total += ${ask};` : `if (${ask}) total++;`}
      }
      return total;
    };
    ${Object.entries(edits).map(editLoop).join("\n")}`;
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

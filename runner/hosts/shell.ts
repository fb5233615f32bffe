import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { runInGroup } from "../../scripts/lib/process-group.ts";
import { makeScratch, writeScratch } from "../../scripts/lib/scratch.ts";
import type { Launcher, Result } from "../core/host.ts";
import { endMarker, literal, program } from "../core/program.ts";
import { filesOf } from "../suite.ts";
import { inParallel } from "./parallel.ts";

/** Tests report with `print`, which a runtime such as Deno does not have. */
const addPrint = `
if (typeof print !== "function") {
  Object.defineProperty(Function("return this")(), "print", { value: console.log, writable: true, configurable: true });
}
`;

/** Prints the end marker where a file does not run as a global script, as tests must. */
const scopeProbe = `${addPrint}var probe = 1;
if (Function("return this")().probe !== 1) print("${endMarker}");`;

const uncaught = "The test threw ";

/** A file that runs a script globally, on a program that runs files as modules or as functions. */
const runGlobally = (script: string): string => `${addPrint}
var vm = typeof process === "object" && process.getBuiltinModule && process.getBuiltinModule("vm");
try {
  (vm ? vm.runInThisContext : eval)(
    ${literal(script)}
  );
} catch (error) {
  print("${uncaught}" + error);
}`;

/** Without the file and line that some programs put first, which differ between runs. */
const errorIn = (stderr: string): string | undefined =>
  /\b\w*Error: .*/.exec(stripVTControlCharacters(stderr))?.[0] ?? /.+/.exec(stderr)?.[0];

const execute = async (
  command: string,
  args: string[],
  timeout: number,
  signal: AbortSignal,
): Promise<Omit<Result, "scenario">> => {
  const limit = AbortSignal.timeout(timeout);
  try {
    const ended = await runInGroup(command, args, { signal: AbortSignal.any([signal, limit]) });
    const { stdout: output, stderr, status } = ended;
    // Hermes reports quit() as an exception.
    const threw = status && !stderr.startsWith("Uncaught QuitError");
    const error = threw ? errorIn(stderr) : output.split(uncaught)[1]?.split(/\r?\n/)[0];
    return { output, error, stderr, ending: ended.signal ?? status!, timedOut: limit.aborted };
  } catch (error) {
    return { output: "", stderr: String(error) };
  }
};

/** Runs each test as a file, on any program that takes one after its arguments. */
export const shell =
  (...ownArgs: string[]): Launcher =>
  (command, args) =>
    async function* ({ scenarios, setup, timeout }) {
      const folder = makeScratch();
      const runFile = (name: string, signal: AbortSignal) =>
        execute(command, [...ownArgs, ...args, path.join(folder, name)], timeout, signal);
      writeScratch(folder, [
        ["probe.js", scopeProbe],
        ["modules/package.json", '{ "type": "module" }'],
      ]);

      let probe: Promise<Omit<Result, "scenario">> | undefined;
      yield* inParallel(scenarios, async (scenario, signal) => {
        probe ??= runFile("probe.js", signal);
        const isLocal = (await probe).output.includes(endMarker) && !scenario.module;
        signal.throwIfAborted();
        // MuJS rejects this line of the assert.js in test262-harness. Nothing uses the variable.
        const source = program(scenario, addPrint + setup).replace("var ieval = eval;", "");
        const subfolder = path.join(scenario.module ? "modules" : "scripts", scenario.mode);
        const files = filesOf(scenario, isLocal ? runGlobally(source) : source);
        writeScratch(path.join(folder, subfolder), files);
        const seen = await runFile(path.join(subfolder, scenario.file), signal);
        // It holds a copy of the prelude.
        fs.rmSync(path.join(folder, subfolder, scenario.file));
        return { scenario, ...seen };
      });
    };

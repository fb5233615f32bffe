import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { text } from "node:stream/consumers";
import { stripVTControlCharacters } from "node:util";
import { writeAll } from "../../lib/files.ts";
import { makeScratch } from "../../lib/scratch.ts";
import type { Launcher, Result } from "../core/host.ts";
import { endMarker, literal, program } from "../core/program.ts";
import { inParallel } from "./parallel.ts";

/** Tests report with `print`, which a runtime such as Deno does not have. */
const addPrint = `
if (typeof print !== "function") Function("return this")().print = console.log;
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
  // The command may be a wrapper, as Rhino's is, so it gets a process group that can be ended whole.
  const detached = process.platform !== "win32";
  const child = spawn(command, args, { detached, stdio: ["ignore", "pipe", "pipe"] });
  const kill = (): void => {
    try {
      process.kill(detached ? -child.pid! : child.pid!, "SIGKILL");
    } catch {
      // It has just ended.
    }
  };
  const limit = AbortSignal.timeout(timeout);
  for (const it of [signal, limit]) it.addEventListener("abort", kill);
  try {
    const [output, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ]);
    // A process that a signal ended has no status. Hermes reports quit() as an exception.
    const threw = status && !stderr.startsWith("Uncaught QuitError");
    const error = threw ? errorIn(stderr) : output.split(uncaught)[1]?.split(/\r?\n/)[0];
    return { output, error, stderr, timedOut: limit.aborted };
  } catch (error) {
    return { output: "", stderr: String(error) };
  } finally {
    for (const it of [signal, limit]) it.removeEventListener("abort", kill);
  }
};

/** Runs each test as a file, on any program that takes one after its arguments. */
export const shell =
  (...ownArgs: string[]): Launcher =>
  (command, args) =>
    async function* ({ scenarios, setup, timeout }) {
      const folder = makeScratch();
      const runFile = (name: string, source: string, signal: AbortSignal) => {
        const file = path.join(folder, name);
        writeAll([[file, source]]);
        return execute(command, [...ownArgs, ...args, file], timeout, signal);
      };

      let probe: Promise<Omit<Result, "scenario">> | undefined;
      yield* inParallel(scenarios, async (scenario, signal) => {
        probe ??= runFile("probe.js", scopeProbe, signal);
        const isLocal = (await probe).output.includes(endMarker) && !scenario.module;
        signal.throwIfAborted();
        // MuJS rejects this line of the assert.js in test262-harness. Nothing uses the variable.
        const source = program(scenario, addPrint + setup).replace("var ieval = eval;", "");
        // A module test imports itself by its file's name.
        const name = path.join(scenario.mode, scenario.file);
        return {
          scenario,
          ...(await runFile(name, isLocal ? runGlobally(source) : source, signal)),
        };
      });
    };

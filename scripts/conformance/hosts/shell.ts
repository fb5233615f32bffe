import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { makeScratch } from "../../lib/scratch.ts";
import { program } from "../core/program.ts";
import type { Launcher } from "../core/host.ts";

/** Runs each test as a file. For engines that do not start under test262-harness. */
export const shell =
  (...ownArgs: string[]): Launcher =>
  (command, args) =>
    async function* ({ scenarios, setup, timeout }) {
      const script = path.join(makeScratch(), "test.js");
      for (const scenario of scenarios) {
        // MuJS rejects this line of the assert.js in test262-harness. Nothing uses the variable.
        fs.writeFileSync(script, program(scenario, setup).replace("var ieval = eval;", ""));
        const run = spawnSync(command, [...ownArgs, ...args, script], {
          encoding: "utf8",
          input: "",
          timeout,
          killSignal: "SIGKILL",
          maxBuffer: Infinity,
        });
        const { code } = (run.error ?? {}) as NodeJS.ErrnoException;
        const stderr = run.stderr ?? "";
        // A process that a signal ended has no status. Hermes reports quit() as an exception.
        const threw = run.status && !stderr.startsWith("Uncaught QuitError");
        yield {
          scenario,
          output: run.stdout ?? "",
          error: (threw && stderr.split("\n")[0]) || undefined,
          stderr,
          timedOut: code === "ETIMEDOUT",
        };
      }
    };

import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { bundle } from "../../scripts/lib/bundle.ts";
import type { Host, Result } from "../core/host.ts";
import { program, type Scenario } from "../core/program.ts";
import type { Test } from "./engine262-worker.cts";
import { inParallel } from "./parallel.ts";

/**
 * Runs tests on the engine262 that is installed here, after loading the given files of this project.
 * Starting it costs ten times what most tests do, so a worker thread serves tests until one hangs.
 */
export const engine262Host = (...preloads: string[]): Host =>
  async function* ({ scenarios, setup, timeout }) {
    const files = [...preloads, "runner/hosts/engine262-worker.cts"];
    const requires = files.map((file) => `require("./${file}");`).join("");
    const code = bundle(requires, { platform: "node", format: "cjs" });
    const workers: Worker[] = [];
    const idle: Worker[] = [];

    const run = async (scenario: Scenario): Promise<Result> => {
      if (idle.length === 0) workers.push(new Worker(code, { eval: true, execArgv: [] }));
      const worker = idle.pop() ?? workers.at(-1)!;
      const file = path.resolve(scenario.file);
      const test: Test = { ...scenario, file, source: program(scenario, setup) };
      worker.postMessage(test);
      try {
        const [seen] = await once(worker, "message", { signal: AbortSignal.timeout(timeout) });
        idle.push(worker);
        return { scenario, ...seen };
      } catch (error) {
        await worker.terminate();
        const timedOut = (error as Error).name === "AbortError";
        return { scenario, output: "", stderr: String(error), timedOut };
      }
    };

    try {
      yield* inParallel(scenarios, run);
    } finally {
      await Promise.all(workers.map((worker) => worker.terminate()));
    }
  };

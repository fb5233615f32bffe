import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import readline from "node:readline";
import { bundle } from "../../scripts/lib/bundle.ts";
import { startGroup } from "../../scripts/lib/process-group.ts";
import { require } from "../../scripts/lib/project.ts";
import { unusableScratch } from "../../scripts/lib/scratch.ts";
import { filesOf, modeOf, scratchSuite } from "../suite.ts";
import type { Launcher } from "../core/host.ts";
import { program } from "../core/program.ts";

const preprocessor = (): string =>
  bundle('module.exports = require("./runner/hosts/harness-preprocessor.cts");', {
    platform: "node",
    format: "cjs",
  });

/** Runs tests through test262-harness, on one of eshost's types of engine. */
export const harness =
  (hostType: string): Launcher =>
  (command, args, includes) =>
    async function* ({ scenarios, setup, timeout }) {
      const folder = scratchSuite([
        ["preprocessor.cjs", preprocessor()],
        ...scenarios.flatMap((it) => filesOf(it, it.text)),
        // The setup may be large, so it is written once, and each program only marks its place.
        ["setup.js", setup],
        ...scenarios.map((it) => [`${it.mode}/${it.file}`, program(it, "\0")] as const),
      ]);

      const stop = new AbortController();
      const child = startGroup(
        process.execPath,
        [
          require.resolve("test262-harness/bin/run.js"),
          `--host-type=${hostType}`,
          `--host-path=${command}`,
          ...(args.length > 0 ? [`--host-args=${args.join(" ")}`] : []),
          "--test262-dir=.",
          `--includes-dir=${includes}`,
          "--preprocessor=preprocessor.cjs",
          `--threads=${os.availableParallelism()}`,
          `--timeout=${timeout}`,
          "--reporter=json",
          "--reporter-keys=file,scenario,rawResult",
          "test/**/*.js",
        ],
        {
          cwd: folder,
          env: {
            ...process.env,
            // The harness leaves its temporary folders behind, and cannot parse coloured errors.
            TMPDIR: folder,
            TEMP: folder,
            FORCE_COLOR: "0",
            // Node would read these certificates again for every test.
            NODE_EXTRA_CA_CERTS: undefined,
          },
          stdio: ["ignore", "pipe", "inherit"],
          signal: stop.signal,
        },
      );
      const exited = once(child, "exit");

      try {
        // The reporter writes a JSON array, one element to a line.
        for await (const line of readline.createInterface({ input: child.stdout! })) {
          if (line === "[" || line === "]") continue;
          const { file, scenario: mode, rawResult } = JSON.parse(line.replace(/^,/, ""));
          const scenario = scenarios.find(
            (it) => path.normalize(it.file) === path.normalize(file) && it.mode === modeOf(mode),
          )!;
          const { stdout, stderr, error, ending, timeout, writeError } = rawResult;
          if (writeError) throw unusableScratch(writeError);
          const parsed = error && [error.name, error.message].filter(Boolean).join(": ");
          yield {
            scenario,
            output: stdout,
            // eshost does not know how Bun prints an exception, nor a message of several lines.
            error: parsed || /^(error|\w*Error): .*/m.exec(stderr)?.[0],
            stderr: stderr.replace(/\nError: Received unexpected signal: \w+/, ""),
            ending,
            timedOut: timeout,
          };
        }
      } finally {
        stop.abort();
        await exited;
        fs.rmSync(path.join(folder, "setup.js"));
      }
    };

import { spawn } from "node:child_process";
import { once } from "node:events";
import os from "node:os";
import path from "node:path";
import readline from "node:readline";
import { bundle } from "../../scripts/lib/bundle.ts";
import { require } from "../../scripts/lib/project.ts";
import { modeOf, scratchSuite } from "../suite.ts";
import type { Launcher } from "../core/host.ts";

/** eshost gives Node no way to detach a buffer. */
const nodeSetup = `$262.detachArrayBuffer = function (buffer) {
  require("vm").runInThisContext("structuredClone")(buffer, { transfer: [buffer] });
};\n`;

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
        ["setup.js", (hostType === "node" ? nodeSetup : "") + setup],
        ["preprocessor.cjs", preprocessor()],
        ...scenarios.map(({ file, text }) => [file, text] as const),
      ]);

      const child = spawn(
        process.execPath,
        [
          require.resolve("test262-harness/bin/run.js"),
          `--host-type=${hostType}`,
          `--host-path=${command}`,
          ...(args.length > 0 ? [`--host-args=${args.join(" ")}`] : []),
          "--test262-dir=.",
          `--includes-dir=${includes}`,
          "--prelude=setup.js",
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
        },
      );
      const exited = once(child, "exit");
      const stop = (): void => void child.kill();
      process.on("exit", stop);

      try {
        // The reporter writes a JSON array, one element to a line.
        for await (const line of readline.createInterface({ input: child.stdout })) {
          if (line === "[" || line === "]") continue;
          const { file, scenario: mode, rawResult } = JSON.parse(line.replace(/^,/, ""));
          const scenario = scenarios.find(
            (it) => path.normalize(it.file) === path.normalize(file) && it.mode === modeOf(mode),
          );
          // The harness runs a file in both modes, even if the job has only one.
          if (!scenario) continue;
          const { stdout, stderr, error, timeout } = rawResult;
          const parsed = error && [error.name, error.message].filter(Boolean).join(": ");
          // eshost reports a crash as if it were an exception.
          const crash = /Received unexpected signal: \w+/.exec(stderr)?.[0];
          yield {
            scenario,
            output: stdout,
            // eshost does not know how Bun prints an exception, nor a message of several lines.
            error: crash ? undefined : parsed || /^(error|\w*Error): .*/m.exec(stderr)?.[0],
            stderr: crash ?? stderr,
            timedOut: timeout,
          };
        }
      } finally {
        process.off("exit", stop);
        stop();
        await exited;
      }
    };

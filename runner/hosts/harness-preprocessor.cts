// Runs inside test262-harness, as its --preprocessor.
import type { ChildProcess } from "node:child_process";
const { subscribe } = require("node:diagnostics_channel");
const { epilogue } = require("../core/program.ts");

// The harness detaches its engines, so one in an endless loop would outlive it.
const engines = new Set<ChildProcess>();
subscribe("child_process", ({ process: engine }: { process: ChildProcess }) => {
  engines.add(engine.once("exit", () => engines.delete(engine)));
});
process.on("exit", () => engines.forEach((engine) => engine.kill("SIGKILL")));
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(1));

module.exports = (test: { contents: string }): boolean => {
  test.contents += epilogue;
  return true;
};

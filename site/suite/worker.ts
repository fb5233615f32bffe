// Runs one program, only to learn whether it ends.
import { addHostObject } from "../../runner/core/host-object.ts";

// oxlint-disable-next-line no-eval -- Running the visitor's code is this worker's job.
const runScript: (script: string) => unknown = globalThis.eval;

// Stand-ins for what a frame has, so that a program gets as far here as it will there.
Object.assign(globalThis, { window: globalThis, print: () => {} });
addHostObject(globalThis, () => globalThis);

onmessage = ({ data, ports }: MessageEvent<string>): void => {
  const report = ports[0]!.postMessage.bind(ports[0]);
  try {
    runScript(data);
  } catch {
    // The run in a frame reports it.
  }
  report("ended");
};

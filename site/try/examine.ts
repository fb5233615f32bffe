import { openSandbox } from "../lib/sandbox.ts";
import { hintFor } from "./hints.ts";
import { show } from "./results.ts";

/** How long the code, or one question about its value, may take. */
const seconds = 5;

export type Listeners = typeof show & Record<"asking" | "threw" | "end", (text: string) => void>;

/** Runs a script in a sandbox, and shows the findings. Resolves to what went wrong, or to "". */
export const examine = async (worker: string, code: string, stop: AbortSignal): Promise<string> => {
  const sandbox = await openSandbox(worker);
  const port = sandbox.start(code);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let error = "";

  const message = await new Promise<string>((end) => {
    const asking = (label: string): void => {
      const whose = label && ` from ${label.replace(/`/g, "")}`;
      const late = `Stopped after ${seconds} seconds with no answer${whose}. Look for an endless loop, or a promise that never settles.`;
      clearTimeout(timer);
      timer = setTimeout(end, seconds * 1000, late);
    };
    const threw = (text: string): string => (error = `${hintFor(text)} The code threw ${text}`);
    const listeners: Listeners = { ...show, asking, threw, end };
    asking("");
    port.onmessage = ({ data }): void => Reflect.get(listeners, data.name)(...data.args);
    stop.onabort = (): void => end("Stopped.");
    if (stop.aborted) end("Stopped.");
  });

  clearTimeout(timer);
  port.onmessage = null;
  port.close();
  sandbox.close();
  return `${error}\n${message}`.trim();
};

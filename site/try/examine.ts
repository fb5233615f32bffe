import { show } from "./results.ts";
import { openSandbox } from "./sandbox.ts";

/** How long the code, or one question about its value, may take. */
const seconds = 5;
const noDom = "The code runs in a worker, which has no DOM: no document, window or storage.";

export type Listeners = typeof show & Record<"asking" | "threw" | "end", (text: string) => void>;

/** For a missing name that this window has. A plain word, such as `length`, is more likely a slip. */
const hintFor = (error: string): string => {
  const name = /^ReferenceError: (?:Can't find variable: )?(\S+)/.exec(error)?.[1] ?? "";
  const isDom = Object.hasOwn(window, name) && /[A-Z]|^(document|window|alert)$/.test(name);
  return isDom ? noDom : "";
};

/** Runs a script in a sandbox, and shows the findings. Resolves to what went wrong, or to "". */
export const examine = async (worker: string, code: string, stop: AbortSignal): Promise<string> => {
  const { port, close } = await openSandbox(worker, code);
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
  close();
  return `${error}\n${message}`.trim();
};

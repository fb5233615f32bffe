import { openSandbox } from "../lib/sandbox.ts";
import type { Finding } from "./findings.ts";
import type { TryData } from "./page.ts";

/** How long the expression, or one question about its value, may take. */
const seconds = 5;

/** Examines an expression in a sandbox. Resolves to why that did not finish, or to "". */
export const examine = async (
  { worker, rivals }: TryData,
  expression: string,
  onFinding: (finding: Finding) => void,
  signal: AbortSignal,
): Promise<string> => {
  const sandbox = await openSandbox(worker);
  const port = sandbox.start(expression);
  let timer: ReturnType<typeof setTimeout> | undefined;

  const message = await new Promise<string>((end) => {
    const wait = (rival?: number): void => {
      const whose = rival === undefined ? "" : ` from ${rivals[rival]!.label.replace(/`/g, "")}`;
      const late = `Stopped after ${seconds} seconds with no answer${whose}. Is there an endless loop?`;
      clearTimeout(timer);
      timer = setTimeout(end, seconds * 1000, late);
    };
    wait();
    port.onmessage = ({ data }: MessageEvent<Finding>): void => {
      wait(data.kind === "evaluated" ? data.rival : undefined);
      if (data.kind === "end") end(data.message);
      else onFinding(data);
    };
    signal.onabort = (): void => end("Stopped.");
    if (signal.aborted) end("Stopped.");
  });

  clearTimeout(timer);
  port.onmessage = null;
  port.close();
  sandbox.close();
  return message;
};

import type { TryData } from "../../scripts/site/data.ts";
import { openSandbox } from "../lib/sandbox.ts";
import type { Finding } from "./findings.ts";
import { hintFor } from "./hints.ts";

/** How long the code, or one question about its value, may take. */
const seconds = 5;

/** Runs compiled code in a sandbox. Resolves to why that did not finish, or to "". */
export const examine = async (
  { worker, rivals }: TryData,
  body: string,
  onFinding: (finding: Finding) => void,
  signal: AbortSignal,
): Promise<string> => {
  const sandbox = await openSandbox(worker);
  const port = sandbox.start(body);
  let timer: ReturnType<typeof setTimeout> | undefined;

  const message = await new Promise<string>((end) => {
    const wait = (rival?: number): void => {
      const whose = rival === undefined ? "" : ` from ${rivals[rival]!.label.replace(/`/g, "")}`;
      const late = `Stopped after ${seconds} seconds with no answer${whose}. Look for an endless loop, or a promise that never settles.`;
      clearTimeout(timer);
      timer = setTimeout(end, seconds * 1000, late);
    };
    wait();
    port.onmessage = ({ data }: MessageEvent<Finding>): void => {
      wait(data.kind === "asking" ? data.rival : undefined);
      if (data.kind === "end") end(data.message);
      else if (data.kind === "threw")
        end(`${hintFor(data.error)} The code threw ${data.error}`.trim());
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

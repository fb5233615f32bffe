// How the worker tells the page what to show: by the name of a function there, and its arguments.
import type { Listeners } from "./examine.ts";

let post: (message: unknown) => void;

export const reportTo = (port: MessagePort): void => void (post = port.postMessage.bind(port));

export const report = <K extends keyof Listeners>(
  name: K,
  ...args: Parameters<Listeners[K]>
): void => post({ name, args });

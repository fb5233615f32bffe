import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import type { Page, SupportedBrowser } from "puppeteer-core";
import { makeScratch } from "./scratch.ts";

const chromeArgs = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-component-update",
  // Chromium does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

export type Site = {
  /** Contents by URL path. A path that ends in .js is a script, and any other a page. */
  files: Map<string, string>;
  headers?: Record<string, string>;
  /** More arguments for the browser. */
  args?: string[];
  /** Firefox's settings. */
  prefs?: Record<string, unknown>;
};

export type OpenSite = {
  page: Page;
  /** Returns the exit status or the signal that the browser ended with, and its last complaints. */
  close: () => Promise<{ ending: number | string; stderr: string }>;
};

/** Serves a site on the loopback interface and opens its front page in a headless browser. */
export const openSite = async (
  browser: SupportedBrowser,
  executablePath: string,
  { files, headers, args = [], prefs = {} }: Site,
): Promise<OpenSite> => {
  const server = http.createServer(({ url = "" }, response) => {
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(files.has(url) ? 200 : 404, {
      "Content-Type": `${type}; charset=utf-8`,
      ...headers,
    });
    response.end(files.get(url));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");

  // Imported late: it takes longer to load than a short run on Node takes.
  const puppeteer = await import("puppeteer-core");
  const stop = new AbortController();
  const kill = (): void => stop.abort();
  // Before the scratch folder goes, to which the browser writes.
  process.prependListener("exit", kill);
  const folder = makeScratch();
  const instance = await puppeteer.launch({
    browser,
    executablePath,
    args: [...(browser === "chrome" ? chromeArgs : []), ...args],
    extraPrefsFirefox: prefs,
    userDataDir: folder,
    env: { ...process.env, TMPDIR: folder },
    protocolTimeout: 0,
    signal: stop.signal,
  });
  const child = instance.process()!;
  let stderr = "";
  child.stderr!.on("data", (text) => (stderr = (stderr + text).slice(-1000)));
  const close: OpenSite["close"] = async () => {
    // A browser whose page is in an endless loop may never answer.
    const timer = setTimeout(kill, 2000);
    await instance.close();
    clearTimeout(timer);
    process.off("exit", kill);
    server.close();
    // puppeteer also kills a browser that is slow to close, so SIGKILL is no sign of a crash.
    const ending = child.signalCode === "SIGKILL" ? 0 : (child.signalCode ?? child.exitCode ?? 0);
    return { ending, stderr: ending ? stderr : "" };
  };
  try {
    const page = await instance.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return { page, close };
  } catch (error) {
    await close();
    throw error;
  }
};

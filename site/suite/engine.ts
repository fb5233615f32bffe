import { isListed, type ExpectedFailure } from "../../runner/core/verdict.ts";

/** By the command line's names, and in the order of asking: Chromium also claims to be Safari. */
const marks = {
  firefox: /Firefox\/([\d.]+)/,
  chromium: /Chrome\/([\d.]+)/,
  safari: /Version\/([\d.]+).*Safari/,
  webkit: /AppleWebKit\/([\d.]+)/,
};

export const engineOf = (userAgent: string): { engine: string; version: string } => {
  for (const [engine, mark] of Object.entries(marks)) {
    const version = mark.exec(userAgent)?.[1];
    if (version) return { engine, version };
  }
  return { engine: "browser", version: "unknown" };
};

/** No list excuses WebKit, which the command line cannot run. Its engine's list may explain it. */
export const knownBug = (engine: string, file: string, list: ExpectedFailure[]): string => {
  if (engine !== "safari" && engine !== "webkit") return "";
  const entry = list.find(({ engines, tests }) => engines.includes("jsc") && isListed(tests, file));
  return entry ? `Known in JavaScriptCore: ${entry.reason}` : "";
};

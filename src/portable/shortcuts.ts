// The shortcuts for any engine. No program can observe them.
const isView = typeof ArrayBuffer !== "undefined" && ArrayBuffer.isView;

type Ask = (obj: {}, key: string | number) => boolean;
export const isEnumerable = Function.call.bind({}.propertyIsEnumerable) as Ask;

// The wrapper of a String is new, so it has a key for each code unit and no other.
export const hasKeyPerIndex = (obj: {}): obj is string => typeof obj === "string";

/**
 * How a quick look for one key ended. "lost" means that the key found last time is gone. Unless a
 * key was found, the steps must run.
 */
export type Search = "found" | "lost" | "unknown";

// A view is no Proxy, so no code sees it being asked.
const hasIndexZero = (obj: {}): boolean =>
  hasKeyPerIndex(obj) ? obj !== "" : isView && isView(obj) && isEnumerable(obj, 0);

export const lookForKey = (obj: {}): Search => (hasIndexZero(obj) ? "found" : "unknown");

// Asking about one key would show in a Proxy, which only Node can recognise.
export const rememberKey = (_obj: object, _keyList: string[], _search: Search): void => {};

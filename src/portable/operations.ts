// The abstract operations of the portable build, on built-ins captured before later code can
// replace them.
import { nullishError } from "../nullish-error.js";

const $Object = Object;
const { keys } = $Object;

export const ToObject = (value: {}): object => {
  // The object document.all also equals null, and minifiers rewrite strict comparisons as `==`.
  if (value == null && $Object(value) !== value) throw nullishError(value);
  // An object is its own result, and the call would add a third to the time for a small one.
  return typeof value === "object" ? value : $Object(value);
};

// SpiderMonkey counts keys without listing them, but only when Object.keys gets one argument.
export const EnumerableOwnProperties = (obj: object, _kind: "key"): string[] => keys(obj);

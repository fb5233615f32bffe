// The abstract operations, on built-ins captured before later code can replace them.
import { nullishError } from "./nullish-error.js";

const $Object = Object;
const { keys } = $Object;

export const ToObject = (value: {}): object => {
  // An object is its own result, and the call below would add a third to the time for a small one.
  if (typeof value === "object" && value) return value;
  // The object document.all also equals null, and minifiers rewrite strict comparisons as `==`.
  if (value == null && $Object(value) !== value) throw nullishError(value);
  return $Object(value);
};

// SpiderMonkey counts keys without listing them, but only when Object.keys gets one argument.
export const EnumerableOwnProperties = (obj: object, _kind: "key"): string[] => keys(obj);

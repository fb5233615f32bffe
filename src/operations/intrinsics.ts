// The abstract operations, on built-ins captured before later code can replace them.
import { nullishError } from "./nullish-error.js";

const $Object = Object;
const { keys } = $Object;

export const ToObject = (value: {}): object => {
  const obj = $Object(value);
  // The object document.all also equals null, and minifiers rewrite strict comparisons as `==`.
  if (obj !== value && value == null) throw nullishError(value);
  return obj;
};

// SpiderMonkey counts keys without listing them, but only when Object.keys gets one argument.
export const EnumerableOwnProperties = (obj: object, _kind: "key"): string[] => keys(obj);

import { conforms } from "./conforms.js";
import { existing } from "./existing.js";
import { isEmpty, size } from "./implementation.js";

const choose = <M extends (obj: {}) => unknown>(name: string, ours: M): M => {
  const property = existing(name);
  // An enumerable property was assigned. It is no built-in, and it is not called.
  const found = property && !property.enumerable && property.value;
  return typeof found === "function" && conforms(found, ours) ? found : ours;
};

/** Returns the methods on `Object` where they conform, and ours where not. Changes nothing. */
export default function getPolyfill(): { size: typeof size; isEmpty: typeof isEmpty } {
  return { size: choose("size", size), isEmpty: choose("isEmpty", isEmpty) };
}

import { isEmpty } from "../src/is-empty.js";
import { size } from "../src/size.js";
import { conforms } from "./conforms.js";
import { existing, hasPrototype } from "./existing.js";

const choose = <M extends (obj: {}) => unknown>(name: string, ours: M): M => {
  const property = existing(name);
  // An enumerable property was assigned. It is no built-in, and it is not called.
  const found = property && !property.enumerable && property.value;
  // A constructor will do only where ours, lowered to ES5, is one too.
  const isCandidate = typeof found === "function" && (!hasPrototype(found) || hasPrototype(ours));
  return isCandidate && conforms(found, ours) ? found : ours;
};

/** Returns the methods on `Object` where they conform, and ours where not. Changes nothing. */
function getPolyfill(): { size: typeof size; isEmpty: typeof isEmpty } {
  return { size: choose("size", size), isEmpty: choose("isEmpty", isEmpty) };
}

export default getPolyfill;

import { define } from "../src/define.js";
import type { isEmpty } from "../src/is-empty.js";
import type { size } from "../src/size.js";
import { conforms } from "./conforms.js";
import { existing, hasPrototype } from "./existing.js";
import getPolyfill from "./polyfill.js";

type Method = (obj: {}) => unknown;

// A built-in goes whatever it means, so that no page dies when a browser ships the name.
// The program's own function goes only if no answer changes.
const isReplaceable = ({ value, enumerable }: PropertyDescriptor, method: Method): boolean =>
  typeof value === "function" && (!(enumerable || hasPrototype(value)) || conforms(value, method));

const refuse = (name: string, cause: string, otherCure = ""): never => {
  throw new TypeError(
    `Cannot install Object.${name}: ${cause}. Use 'import { size, isEmpty } from "object-size"'${otherCure}`,
  );
};

// Whether the property can be written. Throws where it must not, unless it already holds the method.
const canWrite = (name: string, method: Method): boolean => {
  const property = existing(name);
  if (property && property.value === method) return property.configurable!;
  if (!Object.isExtensible(Object)) refuse(name, "Object is frozen, sealed or not extensible");
  if (property && !property.configurable) refuse(name, "it is non-configurable");
  if (property && !isReplaceable(property, method)) {
    refuse(name, "it already has another meaning", `, or delete Object.${name} first`);
  }
  return true;
};

/**
 * Installs `Object.size` and `Object.isEmpty` and returns them. A conforming method stays.
 *
 * @throws {TypeError} If the program has given either name another meaning, or has locked it. Then
 * neither property has changed.
 */
function shim(): { size: typeof size; isEmpty: typeof isEmpty } {
  const methods = getPolyfill();
  // Both names are checked before either is written.
  const names = (["size", "isEmpty"] as const).filter((name) => canWrite(name, methods[name]));
  for (const name of names) define(Object, name, methods[name], true);
  return methods;
}

export default shim;

import { define } from "../src/define.js";
import type { isEmpty } from "../src/is-empty.js";
import type { size } from "../src/size.js";
import { existing } from "./existing.js";
import getPolyfill from "./polyfill.js";

// Whether the property can be written. Throws where it cannot, unless it already holds the method.
const canWrite = (name: string, method: unknown): boolean => {
  const property = existing(name);
  const isLocked = property && !property.configurable;
  const obstacle = Object.isExtensible(Object)
    ? isLocked && "it is non-configurable"
    : "Object is frozen, sealed or not extensible";
  if (obstacle && !(property && property.value === method)) {
    throw new TypeError(
      `Cannot install Object.${name}: ${obstacle}. Use 'import { size, isEmpty } from "object-size"'`,
    );
  }
  return !isLocked;
};

/**
 * Installs `Object.size` and `Object.isEmpty` and returns them. A conforming method stays.
 *
 * @throws {TypeError} If either cannot be installed; then neither property has changed.
 */
function shim(): { size: typeof size; isEmpty: typeof isEmpty } {
  const methods = getPolyfill();
  // Both names are checked before either is written.
  const names = (["size", "isEmpty"] as const).filter((name) => canWrite(name, methods[name]));
  for (const name of names) define(Object, name, methods[name], true);
  return methods;
}

export default shim;

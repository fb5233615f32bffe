// The abstract operations of the Node build, from es-abstract.
import esEnumerableOwnProperties from "es-abstract/2025/EnumerableOwnProperties.js";
import esToObject from "es-abstract/2025/ToObject.js";
import { nullishError } from "../nullish-error.js";

export const ToObject = (value: {}): object => {
  // An object is its own result, and the call below would add a third to the time for a small one.
  if (typeof value === "object" && value) return value;
  if (value == null) throw nullishError(value);
  return esToObject(value);
};

export const EnumerableOwnProperties: (obj: object, kind: "key") => string[] =
  esEnumerableOwnProperties;

import * as toolkit from "es-toolkit/compat";
import lodash from "lodash";
import * as ramda from "ramda";
import underscore from "underscore";
import type { Answers } from "../../scripts/docs/compared.ts";
import type { Modules } from "./evaluate.ts";

/** The methods are already installed, so each of our entries has only to hand them over. */
export const modulesWith = (methods: Required<Answers>, jQuery: unknown): Modules => ({
  __proto__: null,
  "object-size": methods,
  "object-size/implementation": methods,
  "object-size/auto": {},
  "object-size/shim": () => methods,
  "object-size/polyfill": () => methods,
  "es-toolkit/compat": toolkit,
  jquery: jQuery,
  lodash,
  "lodash-es": lodash,
  "lodash/isEmpty": lodash.isEmpty,
  "lodash/size": lodash.size,
  ramda,
  underscore,
});

// Formats Redux's source.
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import type { Sources } from "../programs.ts";

const options = { parser: "babel-ts", plugins: [babel, estree] };

export default (sources: Sources): unknown =>
  Promise.all(Object.values(sources).map((text) => format(text, options)));

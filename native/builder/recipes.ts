import { jsc } from "../jsc/recipe.ts";
import { quickjs } from "../quickjs/recipe.ts";
import { spidermonkey } from "../spidermonkey/recipe.ts";
import { v8 } from "../v8/recipe.ts";

/** The engines that native/ patches, each by the name of its folder and of its npm script. */
export const recipes = { quickjs, spidermonkey, v8, jsc };

export type EngineName = keyof typeof recipes;

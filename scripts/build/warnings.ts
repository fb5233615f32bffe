import { UserError } from "../lib/user-error.ts";

/** A bundler only warns when it drops an import or cannot find one, so any warning ends the build. */
export const failOnWarning = (warning: { text: string } | { message: string }): never => {
  throw new UserError(`A bundler warns: ${"text" in warning ? warning.text : warning.message}`);
};

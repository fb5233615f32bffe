import path from "node:path";
import { filesBelow } from "../scripts/lib/files.ts";
import { typedPath, withSlashes } from "../scripts/lib/project.ts";
import { UserError } from "../scripts/lib/user-error.ts";
import { isTest, ourSuite } from "../test262/generator/layout.ts";

/**
 * Whether a filter picks a file of the suite. It may be any part of the file's path, the path as the
 * runner prints it, or the way to the file or its folder from where the command was typed.
 */
const picks = (filter: string, file: string): boolean => {
  const text = withSlashes(filter);
  const whole = path.join(ourSuite.dir, file) + path.sep;
  return (
    file.includes(text.replace(/^(.*\/)?test262\//, "")) ||
    whole.startsWith(typedPath(text) + path.sep)
  );
};

/**
 * The files that any of the filters picks, or all files. It refuses a filter that picks none. A test
 * that --method has renamed also answers to its path in our suite.
 */
export const chosenFiles = (
  filters: string[],
  dir: string = ourSuite.dir,
  renamedFrom?: string,
): Set<string> => {
  const files = filesBelow(path.join(dir, "test"))
    .filter(isTest)
    .map((file) => `test/${file}`);
  const pathsOf = (file: string): string[] =>
    renamedFrom ? [file, path.posix.join(file, "../..", renamedFrom, path.basename(file))] : [file];
  const picked = filters.flatMap((filter) => {
    const some = files.filter((file) => pathsOf(file).some((it) => picks(filter, it)));
    if (some.length === 0) throw new UserError(`No test ran: no path contains "${filter}".`);
    return some;
  });
  return new Set(filters.length > 0 ? picked : files);
};

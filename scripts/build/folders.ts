import { inProject } from "../lib/project.ts";

/** A file that tsc wrote. */
export const compiled = (...parts: string[]): string => inProject("out/build", ...parts);

export const dist = (...parts: string[]): string => inProject("dist", ...parts);

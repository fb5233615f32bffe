// Runs what compile.ts wrote. That may replace any built-in, so these are taken first.
import type { Role } from "./findings.ts";

const { apply } = Reflect;
const { Function, Error } = globalThis;
const global = globalThis;

/** The value that the visitor meant, and its index among the candidates. */
export type Choice = { index: number; value: unknown };

/** What `import` and `require` can load, by name. */
export type Modules = Record<string, unknown>;

/** A count's argument is always meant. A number or a boolean is meant only if nothing else is. */
const rankOf = (role: Role, value: unknown): number => {
  if (role === "counted") return 2;
  if (value === undefined) return 0;
  if (typeof value === "number" || typeof value === "boolean") return 1;
  return role === "result" || (typeof value === "object" && value !== null) ? 2 : 1;
};

/** Resolves to the last candidate of the highest rank, if any. It throws what the code throws. */
export const evaluate = async (body: string, modules: Modules): Promise<Choice | undefined> => {
  const stopped = Symbol();
  let best: Choice | undefined;
  let bestRank = -1;

  const require = (name: string): unknown => {
    if (modules[name]) return modules[name];
    const known = "object-size, lodash, underscore, es-toolkit/compat and ramda";
    throw new Error(`This page cannot load "${name}". It has ${known}.`);
  };
  const page = {
    require,
    import: async (name: string): Promise<unknown> => require(name),
    offer: (index: number, role: Role, value: unknown): unknown => {
      const rank = rankOf(role, value);
      if (rank > bestRank || (rank === bestRank && index >= best!.index)) {
        best = { index, value };
        bestRank = rank;
      }
      return value;
    },
    stop: (): never => {
      throw stopped;
    },
  };

  // A snippet often leaves out its imports. Its own declarations hide these names.
  const names = "$page, require, _, { size, isEmpty }";
  const code = Function(names, `return async () => {\n${body}\n};`);
  try {
    await apply(code, global, [page, require, modules["lodash"], modules["object-size"]])();
  } catch (error) {
    if (error !== stopped) throw error;
  }
  return best;
};

export type Failure = { reason: string; position: number };

/** From an error that Babel's parser threw. */
export const failureFrom = (error: unknown): Failure => {
  const { message, pos = 0 } = error as Error & { pos?: number };
  return { reason: message.replace(/\.?( \(\d+:\d+\))?$/, ""), position: pos };
};

export const describeFailure = (code: string, { reason, position }: Failure): string => {
  const lines = code.slice(0, position).split("\n");
  const atEnd = "The code ends too soon. Look for a bracket that is not closed";
  const place = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
  return `SyntaxError at ${place}: ${position < code.length ? reason : atEnd}.`;
};

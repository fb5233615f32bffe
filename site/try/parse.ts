/**
 * A script whose completion value is the input's. As in a console, `{ a: 1 }` is an object and not
 * a block, and statements may come before the value.
 */
export const asScript = (input: string): string => {
  const expression = `0, ${input}`;
  try {
    Function(expression);
    return expression;
  } catch {
    return /^\s*{/.test(input) ? expression : input;
  }
};

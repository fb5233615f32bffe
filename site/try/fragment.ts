const hex = (unit: string): string => unit.charCodeAt(0).toString(16).toUpperCase();

/** Throws a URIError for a malformed fragment. */
export const readFragment = (): string => decodeURIComponent(location.hash.slice(1));

export const writeFragment = (expression: string): void => {
  // A URL cannot hold half a surrogate pair, and chat programs cut a link at a last bracket.
  const whole = expression.replace(/\p{Surrogate}/gu, (unit) => `\\u${hex(unit)}`);
  const encoded = encodeURIComponent(whole).replace(/[()]/g, (unit) => `%${hex(unit)}`);
  history.replaceState(null, "", `#${encoded}`);
};

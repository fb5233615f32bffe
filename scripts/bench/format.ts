export const rounded = (value: number): string =>
  value.toLocaleString("en", { maximumSignificantDigits: 2 });

export const duration = (nanoseconds: number): string => {
  const power = Math.min(3, Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${rounded(nanoseconds / 1000 ** power)} ${["ns", "µs", "ms", "s"][power]}`;
};

/** A ratio of two times, as "1.2×", or from a half down as "2,000× faster". */
export const multiple = (ratio: number): string =>
  ratio > 0.5 ? `${rounded(ratio)}×` : `${rounded(1 / ratio)}× faster`;

export const rounded = (value: number): string =>
  value.toLocaleString("en", { maximumSignificantDigits: 2 });

export const duration = (nanoseconds: number): string => {
  const time = Number(nanoseconds.toPrecision(2));
  const power = Math.min(3, Math.max(0, Math.floor(Math.log10(time) / 3)));
  // The space does not break, so a figure stays on the line of its unit.
  return `${rounded(time / 1000 ** power)}\u00a0${["ns", "µs", "ms", "s"][power]}`;
};

/** A ratio as a change, such as "+2.1%". */
export const change = (ratio: number, digits: number = 1): string =>
  (ratio - 1).toLocaleString("en", {
    style: "percent",
    maximumFractionDigits: digits,
    signDisplay: "exceptZero",
  });

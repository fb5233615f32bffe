import { table, type Parts } from "../../scripts/lib/markdown.ts";
import { taken, type ReadRecord } from "../../scripts/lib/records.ts";

const labels = {
  packages: "Packages that use the idiom",
  packagesForZero: "Of those, packages that only ever test for zero",
  usesForZero: "Uses that only test for zero",
  usesWithDuplicates: "The same, with duplicate builds left in",
};

export type Share = { count: number; of: number };
export type Census = Record<keyof typeof labels, Share>;

export const censusTable = (census: Census): string =>
  table(
    ["Census", "Count", "Share"],
    Object.entries(labels).map(([key, label]) => {
      const { count, of } = census[key as keyof Census];
      return [label, `${count} of ${of}`, of > 0 ? `${Math.round((100 * count) / of)}%` : ""];
    }),
  );

export const censusParts = (read: ReadRecord): Parts => {
  const record = read<Census>("census");
  return {
    census: record ? `${censusTable(record)}\n\nRecorded ${taken(record)}.` : "Census: not run.",
  };
};

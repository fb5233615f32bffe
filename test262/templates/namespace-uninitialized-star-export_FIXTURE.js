export const early = 1;
export * from "./namespace-uninitialized-star-export.js";

export const early = 1;
export { late } from "./namespace-uninitialized-reexport.js";

export { size } from "../src/size.js";
export { isEmpty } from "../src/is-empty.js";

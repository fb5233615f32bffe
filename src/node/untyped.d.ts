// @types/es-abstract lacks this operation.
declare module "es-abstract/2025/EnumerableOwnProperties.js" {
  export default function EnumerableOwnProperties(obj: object, kind: "key"): string[];
}

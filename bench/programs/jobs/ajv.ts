// Validates webhook payloads against their schema, as a server does that receives each 10 times.
import { Ajv } from "ajv";
import { range } from "es-toolkit";
import type { Webhook } from "../programs.ts";

export default ({ schema, webhooks }: { schema: object; webhooks: Webhook[] }): unknown => {
  const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(schema, "webhooks");
  return webhooks.map(({ name, examples }) => {
    const event = name === "push" ? "push$event" : `${name}_event`;
    const validate = ajv.compile({ $ref: `webhooks#/definitions/${event}` });
    return range(10).map(() => examples.filter((payload) => validate(payload)).length);
  });
};

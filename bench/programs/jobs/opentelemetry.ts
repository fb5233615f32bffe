// Records spans, sets their attributes one by one, and serialises each span as it ends.
import "./host.ts";
import { BasicTracerProvider, type SpanProcessor } from "@opentelemetry/sdk-trace-base";
import { range } from "es-toolkit";

export default ({ spans, widths }: { spans: number; widths: number[] }): unknown => {
  const sent = { characters: 0, last: "" };
  const serialiser: SpanProcessor = {
    onStart() {},
    onEnd(span) {
      const { name, kind, status, attributes, droppedAttributesCount } = span;
      const fields = { name, kind, status, attributes, droppedAttributesCount };
      sent.last = JSON.stringify({ ...span.spanContext(), ...fields });
      sent.characters += sent.last.length;
    },
    async forceFlush() {},
    async shutdown() {},
  };
  // Random IDs would change the output, and the release with the counter also makes them faster.
  let lastId = 0;
  const nextId = (digits: number) => () => (++lastId).toString(16).padStart(digits, "0");
  const tracer = new BasicTracerProvider({
    idGenerator: { generateTraceId: nextId(32), generateSpanId: nextId(16) },
    spanProcessors: [serialiser],
  }).getTracer("job");

  const keyLists = widths.map((width) => range(width).map((n) => `request.field_${n}`));
  for (const request of range(spans)) {
    const span = tracer.startSpan("GET /orders");
    keyLists[request % keyLists.length]!.forEach((key, n) =>
      span.setAttribute(key, n % 3 === 0 ? request + n : `value ${request}`),
    );
    span.end();
  }
  return sent;
};

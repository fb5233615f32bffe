// Puts the call that an assertion tests into its message, so that no template has to repeat it.
import { parse } from "@babel/parser";

/** The little that is needed of a node of Babel's tree. */
type Node = { type: string; start: number; end: number; callee?: Node; arguments: Node[] };

const callsIn = (node: object): Node[] => [
  ...((node as Node).callee ? [node as Node] : []),
  ...Object.values(node).flatMap((it) => (it && typeof it === "object" ? callsIn(it) : [])),
];

const onOneLine = (code: string): string =>
  code.replace(/(?<=\()\n\s*|\n\s*(?=\))/g, "").replace(/\s*\n\s*/g, " ");

/** The source of a message that ends with the call: "After a deletion: Object.METHOD(array)". */
const endingWith = (call: string, message: string, type: string): string => {
  const ending = JSON.stringify(`: ${call}`);
  return message.endsWith('"') && type !== "ConditionalExpression"
    ? message.slice(0, -1) + ending.slice(1)
    : `(${message}) + ${ending}`;
};

/** A template's body, in which each assertion that calls the method names that call. */
export const withCallsInMessages = (body: string): string => {
  const source = ({ start, end }: Node): string => body.slice(start, end);
  const isTested = ({ callee }: Node): boolean =>
    /^(\w+\.)?Object\.METHOD(\.call|\.apply)?$/.test(source(callee!));
  const assertions = callsIn(parse(body, { sourceType: "unambiguous" }).program).filter(
    ({ callee }) => /^assert\.(sameValue|throws)$/.test(source(callee!)),
  );

  let result = body;
  // From the last to the first, so that an edit moves nothing that is still to be edited.
  for (const assertion of assertions.toSorted((a, b) => b.start - a.start)) {
    const [first, second, message] = assertion.arguments as [Node, Node, Node?];
    const call = callsIn([first, second]).find(isTested);
    if (!call) continue;
    const name = onOneLine(source(call));
    const text = message
      ? endingWith(name, source(message), message.type)
      : `, ${JSON.stringify(name)}`;
    result =
      result.slice(0, message?.start ?? second.end) + text + result.slice((message ?? second).end);
  }
  return result;
};

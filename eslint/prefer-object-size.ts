import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";
import { visitEverywhere } from "./components.js";
import { asCount, replaceCount } from "./idiom.js";
import { importer, type Callee } from "./imports.js";
import { replaceLoop } from "./loop-replacement.js";
import { asLoop } from "./loops.js";
import { maySend, realmDoubts } from "./realms.js";
import type { Replacement } from "./replacement.js";
import { isDeclared } from "./scope.js";
import { lineOf } from "./syntax.js";
import { tamperingBy, type Concern } from "./tampering.js";

const withObstacle = (source: SourceCode, node: Node): string | undefined => {
  const around = source.getAncestors(node).find(({ type }) => type === "WithStatement");
  return around && `the with statement on ${lineOf(around as Node)} can hide any name`;
};

/**
 * An edit that adds an import spans from it to the use, and only one of them can be applied.
 * Thousands would fill the memory, so later uses wait until the import exists.
 */
const maxImportEdits = 100;

const noOption = `set the rule's "import" option to true, or to false if you load object-size/auto`;

export const preferObjectSize: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: {
      description: "Prefer Object.size() and Object.isEmpty() to the length of a list of keys",
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: { import: { type: "boolean" }, loops: { type: "boolean" } },
        additionalProperties: false,
      },
    ],
    messages: {
      size: "Use {{wanted}} instead of Object.{{method}}().length.{{note}}",
      isEmpty: "Use {{wanted}} instead of testing Object.{{method}}().length.{{note}}",
      loop: "Use {{wanted}} instead of a for…in loop that only {{purpose}}.{{note}}",
      replace: "Replace with {{callee}}().",
      import: "Import from object-size, and replace with {{callee}}().",
    },
  },

  create(context) {
    const source = context.sourceCode;
    if (!source) throw new Error("object-size/eslint-plugin needs ESLint 8.40 or later.");
    const { import: option, loops = false } = context.options[0] ?? {};
    const isImported = option !== false;
    const unset = option === undefined && noOption;
    const replacements: Replacement[] = [];
    const mentions: Node[] = [];
    const senders: Node[] = [];
    const concerns: Concern[] = [];

    const reportAll = (): void => {
      if (replacements.length === 0) return;
      for (const node of mentions) concerns.push(tamperingBy(source, node, isImported));
      const fileObstacle = concerns.find(({ obstacle }) => obstacle)?.obstacle;
      const fileDoubt = concerns.find(({ doubt }) => doubt)?.doubt;
      const realmDoubtAt = realmDoubts(source, senders);
      const uses = replacements.map(({ node }) => node);
      const calleeFor = isImported
        ? importer(context, uses)
        : (_: Node, name: string): Callee => ({ name: `Object.${name}` });

      const importEdits = { fixed: 0, suggested: 0 };
      for (const replacement of replacements) {
        const { node, name, negated, message, rewrite } = replacement;
        const found = calleeFor(node, name);
        const callee = (negated ? "!" : "") + found.name;
        const fix = () => [found.edit ?? [], rewrite(callee)].flat();

        const obstacle =
          fileObstacle ?? withObstacle(source, node) ?? replacement.obstacle ?? found.obstacle;
        const doubts = [fileDoubt, realmDoubtAt(node), found.doubt, replacement.doubt];
        const why = [...(obstacle ? [obstacle] : doubts), unset].filter(Boolean).join("; ");
        const hasEdit =
          !obstacle && !(found.edit && ++importEdits[why ? "suggested" : "fixed"] > maxImportEdits);
        const wanted = isImported ? `${name}() from object-size` : `Object.${name}()`;
        const messageId = found.edit && (found.doubt || unset) ? "import" : "replace";
        context.report({
          node,
          messageId: message.messageId,
          data: { ...message.data, wanted, note: why && ` Not fixed: ${why}.` },
          fix: hasEdit && !why ? fix : undefined,
          // Where there is only doubt, a person can tell that the fix is right.
          suggest: hasEdit && why ? [{ messageId, data: { callee }, fix }] : [],
        });
      }
    };

    return {
      ...visitEverywhere(source, {
        MemberExpression(node) {
          const count = asCount(source, node);
          if (count) replacements.push(replaceCount(source, count));
        },
        "Identifier[name='Object'], Literal.property[value='Object']": (node: Node) =>
          mentions.push(node),
      }),
      ForInStatement(node) {
        const isWanted = loops && (isImported || !isDeclared(source, node, "Object"));
        const loop = isWanted && asLoop(source, node);
        if (loop) replacements.push(replaceLoop(source, loop));
      },
      [maySend]: (node: Node) => senders.push(node),
      "CallExpression[callee.name='eval']"(node: Node) {
        const obstacle = `the eval on ${lineOf(node)} can declare variables, as it is not strict`;
        if (!source.getScope(node).isStrict) concerns.push({ obstacle });
      },
      "Program:exit": reportAll,
    };
  },
};

// What vue-eslint-parser and svelte-eslint-parser add to a file: its template and <script> blocks.
import type { Rule, SourceCode } from "eslint";
import type { Identifier, Node } from "estree";
import { contains, field, isField, isFunction, isWritten, lineOf, parentOf } from "./syntax.js";

/** The fields that we read from the nodes of either parser. */
type Markup = {
  type: string;
  range: [number, number];
  parent: Markup;
  name: string;
  kind: string;
  key: { name: string | { name: string } };
  children: Markup[];
  body?: Node[];
  startTag: Markup;
  endTag: Markup | null;
  attributes: Markup[];
  variables?: { id: Identifier }[];
};

const markup = (node: unknown): Markup => node as Markup;

/** The Vue or Svelte directive whose whole value a node is, such as "v-if" or "Class". */
const directiveOf = (node: Node): string | undefined => {
  const { type, kind, parent } = markup(parentOf(node));
  if (type === "SvelteDirective") return kind;
  if (type !== "VExpressionContainer" || parent.type !== "VAttribute") return undefined;
  return `v-${markup(parent.key.name).name}`;
};

export const isTemplateCondition = (node: Node): boolean =>
  markup(parentOf(node)).type === "SvelteIfBlock" ||
  ["v-if", "v-else-if", "v-show", "Class"].includes(directiveOf(node)!);

export const isWrittenByTemplate = (node: Node): boolean =>
  ["v-model", "Binding"].includes(directiveOf(node)!);

/** Svelte's template is part of the program. Vue's is a second tree, with tokens of its own. */
export const isInVueTemplate = (source: SourceCode, node: Node): boolean =>
  source.getAncestors(node).some((ancestor) => markup(ancestor).type === "VElement");

export const tokensAround = (source: SourceCode, node: Node): SourceCode =>
  isInVueTemplate(source, node) ? source.parserServices.getTemplateBodyTokenStore() : source;

/** Runs a visitor on the script and on a Vue template, both before "Program:exit". */
export const visitEverywhere = (source: SourceCode, visitor: Rule.RuleListener) =>
  (source.parserServices?.defineTemplateBodyVisitor?.(
    visitor,
    { ...visitor },
    { templateBodyTriggerSelector: "Program" },
  ) ?? visitor) as Rule.RuleListener;

/** Whether a name is declared or assigned anywhere inside a node. */
const binds = (node: Node, name: string): boolean => {
  if (node.type !== "Identifier") {
    const children = Object.values({ ...node, parent: undefined }).flat();
    return children.some((child) => field(child, "type") && binds(child as Node, name));
  }
  const parent = parentOf(node);
  const isParameter = isFunction(parent) && parent.params.includes(node);
  return node.name === name && (isParameter || isField(node, "id", "param") || isWritten(node));
};

/** Whether `v-for`, a slot or a function in a Vue template may declare a name around a node. */
export const isVueLocal = (source: SourceCode, node: Node, name: string): boolean =>
  isInVueTemplate(source, node) &&
  (source.getAncestors(node) as Node[]).some((ancestor) => {
    const { type, variables = [] } = markup(ancestor);
    // The parser lists the variables of an element, but keeps no scope for a function or a handler.
    if (isFunction(ancestor) || type === "VOnExpression") return binds(ancestor, name);
    return variables.some(({ id }) => id.name === name);
  });

const vueBlocks = (source: SourceCode, tag: string): Markup[] => {
  const document: Markup | undefined = source.parserServices?.getDocumentFragment?.();
  return document?.children.filter(({ name }) => name === tag) ?? [];
};

/** The <script> blocks of a component. */
const scriptsOf = (source: SourceCode): Markup[] =>
  source.parserServices?.isSvelte
    ? source.ast.body.map(markup).filter(({ type }) => type === "SvelteScriptElement")
    : vueBlocks(source, "script").filter(({ endTag }) => endTag);

/** Whether a block runs for each instance of its component, and not once for the module. */
const isForInstance = ({ type, startTag }: Markup): boolean =>
  type === "SvelteScriptElement"
    ? !startTag.attributes.some(({ key }) => key.name === "module" || key.name === "context")
    : startTag.attributes.some(({ key }) => key.name === "setup");

/** The block whose variables the template sees. Vue's does not see those of a plain <script>. */
export const templateScriptOf = (source: SourceCode): Markup | undefined =>
  scriptsOf(source).find(isForInstance) ?? scriptsOf(source).find(({ body }) => body);

/** The statements of the file, or of the one <script> whose imports all the `uses` can see. */
export const scriptFor = (source: SourceCode, uses: Node[]): { body: Node[]; start: number } => {
  const used = scriptsOf(source).filter((script) => uses.some((use) => contains(script, use)));
  const script = used.find((one) => !isForInstance(one)) ?? templateScriptOf(source);
  if (!script) return { body: source.ast.body, start: 0 };
  const body = script.body ?? source.ast.body.filter((node) => contains(script, node));
  return { body, start: script.startTag.range[1] };
};

/**
 * Whether a variable of this name in <script setup> could take the place of a prop, a component or
 * a ref. This reads the text, as no parser shows all of those, or any of a template in Pug.
 */
export const isNamedInVueTemplate = (source: SourceCode, name: string): boolean => {
  const [template] = vueBlocks(source, "template");
  if (!template || !templateScriptOf(source)) return false;
  const styleBindings = source.text.match(/v-bind\(.*/g) ?? [];
  const text = [source.text.slice(...template.range), ...styleBindings].join("\n");
  const hyphenated = name.replace(/[A-Z]/g, "-$&").toLowerCase();
  return new RegExp(`\\b(${name}|${hyphenated})\\b`).test(text);
};

/** Why code cannot be given an import, if the file has no block that all of it sees. */
export const componentObstacle = (context: Rule.RuleContext, use: Node): string | undefined => {
  const source = context.sourceCode;
  const needs = (tag: string) => `the template on ${lineOf(use)} needs a ${tag} to see an import`;
  if (isInVueTemplate(source, use)) return needs("<script setup>");
  if (source.parserServices?.isSvelte) return needs("<script>");
  // oxlint and eslint-plugin-html show a rule one <script> at a time, and another may use any name.
  const isPart = /\.(?!([cm]?[jt]sx?|es6)$)\w+$/.test(context.filename) && !scriptsOf(source)[0];
  return isPart ? `the rule cannot see the rest of the file around ${lineOf(use)}` : undefined;
};

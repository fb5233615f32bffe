// The rule in Vue, Svelte and Astro files. The cases are written as in ../support/library-cases.js.
import assert from "node:assert/strict";
import * as latest from "eslint";
import * as oldest from "eslint-9";
import typescriptParser from "@typescript-eslint/parser";
import astro from "eslint-plugin-astro";
import * as svelteParser from "svelte-eslint-parser";
import vueParser from "vue-eslint-parser";
import { asGlobal, configOf } from "../eslint/support/forms.js";
import { asLibrary, fixed, gains, renamed } from "../eslint/support/library-cases.js";
import { expand, withheld } from "../eslint/support/rule-cases.js";
import { plugin } from "./installed-plugin.js";

const becomes = (call) => (code) => fixed([code, code.replace("COUNT", call)]);
const keepsTheNumber = becomes("Object.size(o)");
const keepsTheTruth = becomes("!Object.isEmpty(o)");

const imports = gains("IMPORT");

const template = (markup) => `<template>${markup}</template>`;
const setup = (markup, script = "^let o;") => `<script setup>${script}</script>${template(markup)}`;

const vue = asGlobal({
  valid: [
    ...[
      '<p v-for="Object in list">{{ COUNT }}</p>',
      '<List v-slot="{ Object }"><p :title="COUNT" /></List>',
      "{{ list.map((Object) => COUNT) }}",
      '<p @click="const Object = a; f(COUNT)" />',
      '<input v-model="COUNT" />',
      '<p title="COUNT">COUNT</p>',
      "<p v-pre>{{ COUNT }}</p>",
    ].map(template),
    setup("{{ COUNT }}", "import Object from 'a'"),
  ].map(expand),

  invalid: [
    ...[
      "{{ COUNT }}",
      "{{ COUNT && a }}",
      '<p :title="COUNT" />',
      "<p :title=COUNT />",
      '<p v-for="n in COUNT" />',
      '<p @click="COUNT && f()" />',
      '<p v-for="Object in list" /><p>{{ COUNT }}</p>',
      '<List #item="{ Object }" /><p>{{ COUNT }}</p>',
      "{{ list.map((a) => a.Object + COUNT) }}",
    ]
      .map(template)
      .map(keepsTheNumber),
    keepsTheNumber(`<script>const Object = a</script>${template("{{ COUNT }}")}`),
    keepsTheNumber(
      setup("{{ COUNT }}", "defineProps({ o: Object, p: { type: [Object, Array] } })"),
    ),
    keepsTheNumber(`<script setup lang="ts"></script>${template('<p @click="n = COUNT" />')}`),
    keepsTheNumber(setup("", "const n = COUNT")),
    ...[
      '<p v-if="COUNT" />',
      '<p v-if="a" /><p v-else-if="a && COUNT" />',
      "<p v-show='COUNT' />",
      "{{ COUNT ? a : b }}",
    ]
      .map(template)
      .map(keepsTheTruth),
    ...[
      ['<p v-if="COUNT > 0" />', '<p v-if="!Object.isEmpty(o)" />'],
      ['<p v-if="COUNT &lt; 1" />', '<p v-if="Object.isEmpty(o)" />'],
      [
        '<p :a="Object.keys(o[&quot;a&quot;]).length" />',
        '<p :a="Object.size(o[&quot;a&quot;])" />',
      ],
      ["{{ Object.keys(/* a */ o).length }}", "{{ Object.size(/* a */ o) }}"],
    ].map((pair) => fixed(pair.map(template))),
    ...[
      [template("\n{{ Object.keys(o) /* a */ .length }}"), 2],
      [`${template("{{ COUNT }}")}\n<script>Object.size = f</script>`, 2],
      [`<script>COUNT</script>\n${template('<p @click="Object.size = f" />')}`, 2],
    ].map(withheld),
  ],
});

const vueLibrary = asLibrary([
  ...[
    setup("{{ COUNT }}"),
    setup("", "^const n = COUNT;"),
    setup("{{ COUNT }}", '\nimport a from "a";¶\n'),
    setup("{{ COUNT }}", '^let o\nrequire("a");') + "<style>p { font-size: 0 }</style>",
    `${template("{{ COUNT }}")}<script>export default {}</script><script setup>^let o;</script>`,
    `<script setup lang="ts" generic="T">^defineProps<{ o: T }>();</script>${template("{{ COUNT }}")}`,
    `${template("{{ size }}")}<script>^export default { computed: { size: () => COUNT } };</script>`,
  ].map(imports),
  gains('import { size } from "object-size"')(setup("{{ COUNT }}", "\n^")),
  fixed([
    setup("", "let n = COUNT;") + "<script>let m = COUNT;</script>",
    setup("", "let n = size(o);") + "<script>IMPORT\n\nlet m = COUNT;</script>",
    2,
  ]),
  ...[
    setup("{{ COUNT }} {{ size }}", '^defineProps(["o", "size"]);'),
    setup('<p v-for="size in list">{{ COUNT }}</p>'),
    setup('<p :size ref="a">{{ COUNT }}</p>'),
    setup("{{ list.map((size) => COUNT) }}"),
    `${setup("{{ COUNT }}")}<style>p { width: v-bind(size) }</style>`,
    '<script setup>^const n = COUNT;</script><template lang="pug">p {{ size }}</template>',
  ].map(renamed),
  gains(
    'import { isEmpty as objectIsEmpty } from "object-size";',
    "!objectIsEmpty(o)",
  )(setup('<is-empty v-if="COUNT" />')),
  ...[
    setup("{{ COUNT }}", "IMPORT"),
    `<script>IMPORT</script>${setup("{{ COUNT }}", "let o")}`,
  ].map(becomes("size(o)")),
  ...['<List #item="{ size }">{{ COUNT }}</List>', "{{ list.map((size) => COUNT) }}"].map(
    (markup) =>
      fixed([
        setup(markup, "IMPORT"),
        setup(
          markup.replace("COUNT", "objectSize(o)"),
          'import { size, size as objectSize } from "object-size";',
        ),
      ]),
  ),
  ...["", "<script setup />", "<script>import { size } from 'object-size'</script>"].map((script) =>
    withheld([`${script}\n${template("{{ COUNT }}")}`, 2]),
  ),
]);

const svelte = asGlobal({
  valid: [
    "{#each list as Object}{COUNT}{/each}",
    "<script>let Object</script>{COUNT}",
    "<input bind:value={COUNT} />",
  ].map(expand),
  invalid: [
    ...[
      "{COUNT}",
      "<p title={COUNT}></p>",
      "<p style:order={COUNT}></p>",
      "{#if a}{COUNT}{/if}",
      "{#key COUNT}a{/key}",
    ].map(keepsTheNumber),
    ...[
      "{#if COUNT}a{/if}",
      "{#if a}b{:else if COUNT}c{/if}",
      "<p class:full={COUNT}></p>",
      '<p class:full="{a && COUNT}"></p>',
    ].map(keepsTheTruth),
  ],
});

const svelteLibrary = asLibrary([
  ...[
    "<script>^let { o } = $props();</script>{COUNT}",
    "<p>{COUNT}</p>\n<script>^export let o;</script>",
    '<script lang="ts">^export let o: {}; $: n = COUNT</script>{$$props.a}',
    "<script>let a</script>\n<script module>^export const f = (o) => COUNT;</script>",
    '<script module>import a from "a";</script><script>import b from "b";¶</script>{COUNT}',
    '<script context="module">^let a;</script>{COUNT}',
  ].map(imports),
  fixed([
    "<script>\n\tlet o;\n</script>{COUNT}",
    "<script>\n\tIMPORT\n\n\tlet o;\n</script>{size(o)}",
  ]),
  fixed([
    "<script>\n\timport a from 'a'\n</script>{COUNT}",
    "<script>\n\timport a from 'a'\n\timport { size } from 'object-size'\n</script>{size(o)}",
  ]),
  // Two scripts get one import, in the script that both can see.
  ...["module", 'context="module"'].map((attribute) =>
    fixed([
      `<script ${attribute}>let m = COUNT;</script><script>let n = COUNT;</script>{COUNT}`,
      `<script ${attribute}>IMPORT\n\nlet m = size(o);</script><script>let n = COUNT;</script>{COUNT}`,
      3,
    ]),
  ),
  ...[
    "<script>^$: size = COUNT;</script>",
    "<script>^let o;</script>{#each o as size}{COUNT}{/each}",
  ].map(renamed),
  becomes("size(o)")("<script>IMPORT</script>{#each list as o}{COUNT}{/each}"),
  withheld(["{COUNT}", 1]),
]);

for (const { RuleTester, Linter } of [oldest, latest]) {
  describe(`components under ESLint ${Linter.version}`, () => {
    for (const [filename, parser, ...lists] of [
      ["a.vue", vueParser, vue, vueLibrary],
      ["a.svelte", svelteParser, svelte, svelteLibrary],
    ]) {
      const tester = new RuleTester({
        languageOptions: { parser, parserOptions: { parser: { ts: typescriptParser } } },
      });
      tester.run(filename, plugin.rules["prefer-object-size"], {
        valid: lists.flatMap(({ valid }) => valid).map((test) => ({ ...test, filename })),
        invalid: lists.flatMap(({ invalid }) => invalid).map((test) => ({ ...test, filename })),
      });
    }
  });
}

describe("an Astro file", () => {
  const lint = (code, form) =>
    new latest.Linter().verifyAndFix(
      expand(code),
      [...astro.configs["flat/base"], configOf(plugin, form)],
      { filename: "page.astro", filterCodeBlock: () => true },
    );

  for (const code of [
    "<script is:inline>COUNT</script>",
    "<script define:vars={{ o }}>COUNT</script>",
    '<script is:inline type="module">import o from "/o.js"; COUNT</script>',
    '---\nimport o from "a";\n---\n<p>{COUNT}</p>',
  ]) {
    it(`gets a report and no import for ${code}`, () => {
      const { fixed, messages } = lint(code, "library");
      assert.equal(fixed, false);
      assert.deepEqual(
        messages.map(({ messageId }) => messageId),
        ["size"],
      );
      assert.equal(lint(code, "global").output, code.replace("COUNT", "Object.size(o)"));
    });
  }
});

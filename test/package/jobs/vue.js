// Compiles a component, and renders a list on the server.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const { compileScript, compileStyle, parse } = require("vue/compiler-sfc");
const { renderToString } = require("vue/server-renderer");
const { createSSRApp } = require("vue");

const { descriptor } = parse(`
  <script setup>
    const props = defineProps(["rows"]);
  </script>
  <template>
    <input v-model.trim="props.rows[0].name" @keyup.enter="save" />
    <p v-for="row in rows" v-once :class="{ done: row.done }" @click="pick(row)">{{ row.name }}</p>
  </template>
  <style scoped>
    p { animation: fade 1s }
    @keyframes fade { to { opacity: 0 } }
  </style>`);
const id = "data-v-1";
console.log(compileScript(descriptor, { id, inlineTemplate: true }).content);
console.log(compileStyle({ id, source: descriptor.styles[0].content, scoped: true }).code);

// To find the selected option, Vue compares objects, and first the sizes of each pair.
const rows = Array.from({ length: 200 }, (_, id) =>
  id % 3 ? { id: id >> 1 } : { id: id >> 1, done: true },
);
const template = `<select v-model="chosen"><option v-for="row in rows" :value="row">{{ row.id }}</option></select>`;
for (const chosen of [{}, { id: 3 }, { id: 3, done: true }]) {
  console.log(await renderToString(createSSRApp({ data: () => ({ rows, chosen }), template })));
}

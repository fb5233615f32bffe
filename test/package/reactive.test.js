import { inNewProcess } from "./app.js";

describe("with libraries that wrap objects in proxies", () => {
  it("a Vue or MobX effect runs again whenever a key is added or removed", () =>
    inNewProcess(async (load) => {
      await load("object-size/auto");
      const { reactive, watchSyncEffect } = require("vue");
      const { autorun, configure, observable } = require("mobx");
      configure({ enforceActions: "never" });

      for (const [wrap, effect] of [
        [reactive, watchSyncEffect],
        [observable, autorun],
      ]) {
        // The larger count would let a shortcut answer without touching the proxy.
        for (const count of [0, 2000]) {
          const state = wrap(
            Object.fromEntries(Array.from({ length: count }, (_, i) => [`k${i}`, i])),
          );
          const seen = { keys: [], size: [], isEmpty: [] };
          effect(() => seen.keys.push(Object.keys(state).length));
          effect(() => seen.size.push(Object.size(state)));
          effect(() => seen.isEmpty.push(Object.isEmpty(state)));

          state.added = 1;
          state.added = 2;
          delete state.added;

          const counts = [count, count + 1, count];
          assert.deepEqual(seen, {
            keys: counts,
            size: counts,
            isEmpty: counts.map((n) => n === 0),
          });
        }
      }
    }));

  it("an Immer draft is counted as it changes, and counting copies nothing", () =>
    inNewProcess(async (load) => {
      await load("object-size/auto");
      const { produce } = require("immer");
      const check = (draft, count) =>
        assert.deepEqual(
          [Object.keys(draft).length, Object.size(draft), Object.isEmpty(draft)],
          [count, count, count === 0],
        );

      const base = { record: { a: 1 }, list: [1] };
      assert.equal(
        produce(base, (draft) => check(draft.record, 1)),
        base,
      );
      produce(base, ({ record, list }) => {
        record.b = 2;
        check(record, 2);
        delete record.a;
        delete record.b;
        check(record, 0);
        list.pop();
        check(list, 0);
      });
    }));
});

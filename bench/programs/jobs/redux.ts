// Keeps a store of the users, repositories and issues in a stream of webhook events, in which each
// payload arrives 20 times.
import { configureStore, createAction, createEntityAdapter, createReducer } from "@reduxjs/toolkit";
import { range } from "es-toolkit";
import type { Webhook } from "../programs.ts";

const received = createAction<Webhook["examples"][number]>("received");
const entities = createEntityAdapter<{ id: number }>();

const tableOf = (field: string) =>
  createReducer(entities.getInitialState(), (builder) =>
    builder.addCase(received, (state, { payload }) => {
      if (payload[field]) entities.upsertOne(state, payload[field]);
    }),
  );

export default (webhooks: Webhook[]): unknown => {
  const store = configureStore({
    reducer: {
      users: tableOf("sender"),
      repositories: tableOf("repository"),
      issues: tableOf("issue"),
    },
  });
  let changes = 0;
  const payloads = webhooks.flatMap(({ examples }) => examples);
  for (const payload of range(20).flatMap(() => payloads)) {
    const before = store.getState();
    store.dispatch(received(payload));
    if (store.getState() !== before) changes++;
  }
  return { changes, state: store.getState() };
};

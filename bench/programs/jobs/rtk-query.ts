// Subscribers to one query come and go, as the rows of a long list do. Its data must stay in the
// cache until the last has gone.
import { runTimers } from "./host.ts";
import { configureStore } from "@reduxjs/toolkit";
import { createApi } from "@reduxjs/toolkit/query";
import { range } from "es-toolkit";

export default async ({ subscribers }: { subscribers: number }): Promise<unknown> => {
  const api = createApi({
    baseQuery: (id: number) => ({ data: { id, name: "Ada" } }),
    endpoints: (build) => ({ user: build.query({ query: (id: number) => id }) }),
  });
  const store = configureStore({
    reducer: { [api.reducerPath]: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  });
  const cacheAfterTimers = (): unknown => {
    runTimers();
    const { status, data } = api.endpoints.user.select(1)(store.getState());
    return { status, data };
  };

  const subscriptions = range(subscribers).map(() =>
    store.dispatch(api.endpoints.user.initiate(1)),
  );
  await Promise.all(subscriptions);
  const last = subscriptions.pop()!;
  for (const subscription of subscriptions) subscription.unsubscribe();
  const withOneSubscriber = cacheAfterTimers();
  last.unsubscribe();
  return { withOneSubscriber, withNone: cacheAfterTimers() };
};

// What these jobs need of a browser or of Node, and a bare shell lacks. Every engine gets the same
// stand-ins, in which no time passes.
const timers = new Map<number, () => void>();
let lastTimer = 0;

/** Runs each timer that is waiting. */
export const runTimers = (): void => {
  for (const [id, callback] of timers) {
    timers.delete(id);
    callback();
  }
};

const standIns = {
  self: globalThis,
  performance: { timeOrigin: 0, now: () => 0 },
  setTimeout: (callback: () => void) => (timers.set(++lastTimer, callback), lastTimer),
  clearTimeout: (id: number) => timers.delete(id),
  AbortSignal: {},
  AbortController: class {
    signal = { aborted: false, addEventListener() {}, removeEventListener() {} };
  },
};

// A shell may have made its own read-only.
for (const [name, value] of Object.entries(standIns)) {
  Object.defineProperty(globalThis, name, { value });
}

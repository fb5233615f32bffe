// The tab's history: an address holds the code that was run, and a draft the code that was typed.
import { attempt } from "es-toolkit";

const hex = (unit: string): string => unit.charCodeAt(0).toString(16).toUpperCase();

/** Throws a URIError for a malformed fragment. */
export const readFragment = (): string => decodeURIComponent(location.hash.slice(1));

export const writeFragment = (expression: string): void => {
  // A URL cannot hold half a surrogate pair, and chat programs cut a link at a last bracket.
  const whole = expression.replace(/\p{Surrogate}/gu, (unit) => `\\u${hex(unit)}`);
  const encoded = encodeURIComponent(whole).replace(/[()]/g, (unit) => `%${hex(unit)}`);
  history.replaceState(history.state, "", `#${encoded}`);
};

// Drafts are in sessionStorage, because browsers limit how often a page may rewrite its history.
const draftKey = (): string => {
  if (!history.state) history.replaceState(`try-it-${Math.random()}`, "");
  return history.state;
};

/** Where the field's latest code is kept, for a visit that brings none of its own. */
const latestKey = "try-it";

// Storage may be full or turned off, and then the page does without.
const read = (key: string): string | null => attempt(() => sessionStorage.getItem(key))[1];
const save = (key: string, code: string): unknown =>
  attempt(() => sessionStorage.setItem(key, code));

export const readDraft = (): string | null =>
  read(draftKey()) ?? (location.hash ? null : read(latestKey));
export const saveLatest = (code: string): unknown => save(latestKey, code);
export const saveDraft = (code: string): void => {
  save(draftKey(), code);
  saveLatest(code);
};

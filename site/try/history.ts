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

// Storage may be full or turned off, and then the page does without.
export const readDraft = (): string | null => attempt(() => sessionStorage.getItem(draftKey()))[1];
export const saveDraft = (code: string): unknown =>
  attempt(() => sessionStorage.setItem(draftKey(), code));

const storageKey = "webhmi-author";

function remembered(fresh: string): string {
  try {
    const known = sessionStorage.getItem(storageKey) ?? fresh;
    sessionStorage.setItem(storageKey, known);
    return known;
  } catch {
    // The browser forbids storage, so the history lasts only until a reload.
    return fresh;
  }
}

// Browsers withhold `crypto.randomUUID` from a page that another host serves over plain HTTP.
const randomWords = Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) =>
  word.toString(16).padStart(8, "0"),
);

/** The name under which the server keeps this tab's undo history. */
export const author: string = remembered(randomWords.join(""));

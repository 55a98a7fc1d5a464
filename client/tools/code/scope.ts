import type { Home } from "../state/code-index.ts";

/** What an editor's text is, which decides how it is parsed and which names it sees. */
export type Scope =
  { readonly kind: "script" } | ({ readonly kind: "method" } & Home) | { readonly kind: "text" };

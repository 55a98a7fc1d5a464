import type { TemplateResult } from "lit";
import type { ScriptResult } from "../../shared/protocol/messages.ts";
import type { SentScript } from "./sent-scripts.ts";

/** Runs a script on the server. It never rejects: a lost connection is a failed result. */
export type Evaluate = (script: string) => Promise<ScriptResult>;

/** What the drawer lends to its tools. */
export interface ToolContext {
  readonly evaluate: Evaluate;
  readonly sentScripts: readonly SentScript[];
  /** Runs a script and lists it among the sent ones. */
  readonly send: (script: string) => void;
}

export interface ToolModule {
  readonly renderTool: (context: ToolContext) => TemplateResult;
}

export interface Tool {
  readonly label: string;
  readonly load: () => Promise<ToolModule>;
}

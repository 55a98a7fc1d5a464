import type { Tool } from "./tool.ts";

export const workspaceTool: Tool = {
  label: "Workspace",
  load: () => import("./workspace/workspace-tool.ts"),
};

/** Each gets a button in the drawer's bar, and is fetched when it is first opened. */
export const tools: readonly Tool[] = [workspaceTool];

import { Variables } from "./variables.ts";

/** Each user's undeclared variables. */
export const workspaces = new Map<string, Variables>();

export function workspaceOf(user: string): Variables {
  const variables = workspaces.get(user) ?? new Variables();
  workspaces.set(user, variables);
  return variables;
}

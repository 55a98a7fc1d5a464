import type { ErrorReport } from "../../shared/refusal.ts";
import { planInParcels } from "../exchange/plan-in-parcels.ts";
import { arrange } from "../layout/arrange.ts";

/** Work that would hold up readings on the server's own thread. Each takes and answers plain data. */
export const jobs = { planInParcels, arrange };

export type JobName = keyof typeof jobs;
export type InputOf<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type OutputOf<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;

/** A `Refusal` would lose its class on the way, so it travels as its report. */
export type Reply<Output> = { readonly output: Output } | { readonly refusal: ErrorReport };

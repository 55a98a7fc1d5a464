import { median } from "./report.ts";

type Sample = () => Promise<number>;

/** Samples both sides in alternating rounds, so that a noisy spell falls on both. Answers the medians. */
export async function inTurns(
  { rounds, each }: { rounds: number; each: number },
  ours: Sample,
  baseline: Sample,
): Promise<{ ours: number; baseline: number }> {
  const samples = { ours: [] as number[], baseline: [] as number[] };
  for (let round = 0; round < rounds; round++) {
    for (let count = 0; count < each; count++) samples.ours.push(await ours());
    for (let count = 0; count < each; count++) samples.baseline.push(await baseline());
  }
  return { ours: median(samples.ours), baseline: median(samples.baseline) };
}

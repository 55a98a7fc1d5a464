const { FUZZ_RUNS, FUZZ_SEED } = process.env;

/** Short and seeded in `npm test`; `npm run fuzz` sets these for a long run with a new seed. */
export const fuzzing = {
  parameters: { numRuns: Number(FUZZ_RUNS ?? 400), seed: Number(FUZZ_SEED ?? 1) },
  timeoutMs: FUZZ_RUNS ? 3_600_000 : 60_000,
};

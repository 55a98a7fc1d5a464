export const actionLimits = {
  actions: 500,
  steps: 100,
  labelCharacters: 200,
  waitDays: 365,
  runsAtOnce: 50,
  /** Runs that follow from one start by a person, each starting the next. */
  runsInAChain: 20,
  endedRunsKept: 50,
  /** Longer reasons and summaries are cut. */
  reportCharacters: 500,
} as const;

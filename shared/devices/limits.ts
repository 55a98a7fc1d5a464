export const deviceLimits = {
  sourcesPerElement: 32,
  rowsPerList: 256,
  settingCharacters: 2048,
  periodMs: { least: 20, usual: 10_000, most: 86_400_000 },
  missesUntilOff: 2,
  periodsUntilStale: 3,
  credentials: 1000,
} as const;

const MiB = 1024 * 1024;

/** Past one of these, a request is refused with a message that names it, and nothing changes. */
export const limits = {
  scriptBytes: MiB,
  scriptNesting: 500,
  scriptSeconds: 2,
  imageSeconds: 30,
  runnerHeapMiB: 512,
  printedCharacters: 100_000,
  transcriptCharacters: 250_000,
  transcriptEntries: 2000,
  changeLogEntries: 10_000,
  changeLogCharacters: 4_000_000,
  importBytes: 64 * MiB,
  iconBytes: 2 * MiB,
  elements: 100_000,
  links: 300_000,
  nameCharacters: 256,
  textCharacters: 4096,
  modelCharacters: 32_000_000,
  propertiesPerElement: 256,
  coordinate: 1e9,
  casterRate: 10_000,
  sessionHandlers: 1000,
  waitingScripts: 1000,
  effectsPerScript: 100_000,
} as const;

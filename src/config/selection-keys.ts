// The keys of a Selection. They are apart from flags.ts so that `saver --quit` need not load the config's schema.

/** Those that a later selection simply replaces, whatever else it names. */
export const INDEPENDENT_KEYS = [
  'palette',
  'brightness',
  'detail',
  'shaderCycleInterval',
  'paletteCycleInterval',
  'cycleOrder',
  'synced',
] as const;
export const SELECTION_KEYS = ['shader', 'playlist', 'set', ...INDEPENDENT_KEYS] as const;

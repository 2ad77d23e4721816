/* eslint-disable @typescript-eslint/no-duplicate-enum-values -- two limits may be equal */
/** The limits that the docs state. An enum, so that the build writes them in as numbers. */
export const enum Limit {
  Layers = 8,
  Width = 16,
  Arguments = 32,
  Rows = 10_000,
  PatternDepth = 32,
}

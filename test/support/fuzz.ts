/** The options of a property test. It is seeded and quick, unless `FUZZ_SEED` or `FUZZ_FACTOR` ask for more. */
export const fuzzing = (seed: number, runs: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? seed),
  numRuns: runs * Number(process.env.FUZZ_FACTOR ?? 1),
});

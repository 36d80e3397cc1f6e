/** Bounds above anything real. Past one, the answer is a diagnostic or an error, never a hang. */
export const LIMITS = {
  /** Characters of JSON text, for a schema and for data. */
  size: 20_000_000,
  nesting: 200,
  /** Subschemas applied inside one another; keeps the evaluator well within the call stack. */
  evaluationDepth: 1_500,
  filledItems: 1_000,
  /** Values that one load or edit may create, where required references or `minItems` multiply. */
  filledValues: 50_000,
  /** An absent object with more fields than this shows Add in their place. */
  openFields: 50,
  undoSteps: 200,
  /** Bytes and fields of a posted form. */
  postSize: 10_000_000,
  postFields: 100_000,
} as const;

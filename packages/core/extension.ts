/** What a feature needs to take part in a form's state, and to make fields of its own. */
export { baseOf, canBeEmptied, liveDraft } from './fields/base.js';
export { enumField, multiChoiceField } from './fields/choice-fields.js';
export type { FieldSetup } from './fields/context.js';
export { allErrors, type FieldMaker, type FieldMakers } from './fields/error-tree.js';
export { stringField } from './fields/text-fields.js';
export { cached, keysOf, valueAt, type Key, type Path } from './json/value.js';
export { anchorOf } from './state/anchor.js';
export { overwritten } from './state/authorship.js';
export type { BoundValue } from './state/bound-value.js';
export { Filler } from './state/fill.js';
export { lasting, type TrackedValue } from './state/meta.js';
export { boundRoot } from './state/reduce.js';
export { settle } from './state/settle.js';
export { rowId, rowsOf, trackedChild, withChildren, withRows } from './state/tracked.js';
export { whenReady } from './store/check.js';
export type { Extension } from './store/extension.js';
export { follow, reachOf } from './ui/reach.js';

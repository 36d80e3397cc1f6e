import { withFormat } from '../fields/formatted.js';
import { isTags, plainTags } from '../fields/tags.js';
import type { Field } from '../fields/types.js';

/** The field as a control without a script shows and reads it. */
export const plainField = (field: Field): Field => (isTags(field) ? plainTags(field) : withFormat(field));

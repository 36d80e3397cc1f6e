import { nothing } from 'lit';
import type { UiOptions } from '../../core/internal.js';
import { cssProperties } from '../kit/css-properties.js';

/** The size and own styles of a field or section. */
export function placement({ span, width, style }: UiOptions): unknown {
  if (!span && width === undefined && !style) return nothing;
  const spans = Object.entries(span ?? {}).map(([size, columns]) => [`--_${size}`, columns]);
  return cssProperties({ ...Object.fromEntries(spans), 'max-inline-size': width, ...style });
}

export const classesOf = ({ classNames, labelPosition }: UiOptions): string =>
  `${labelPosition ? `label-${labelPosition}` : ''} ${classNames ?? ''}`;

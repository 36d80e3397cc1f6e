import type { NumberField } from '../../core/internal.js';

/** A slider needs both ends and a step, whatever the schema leaves out. */
export function sliderOf({
  constraints,
  value,
}: NumberField): Record<'min' | 'max' | 'step' | 'position', number> {
  const min = constraints.minimum ?? Math.min(0, (constraints.maximum ?? 100) - 100);
  const max = constraints.maximum ?? min + 100;
  const step = constraints.step ?? (max - min > 10 ? 1 : max - min > 1 ? 0.1 : 0.01);
  return { min, max, step, position: typeof value === 'number' ? value : min };
}

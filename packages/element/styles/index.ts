import { controlStyles } from './controls.js';
import { fieldStyles } from './fields.js';
import { layoutStyles } from './layouts.js';

/**
 * The look of all that no design system draws. A theme recolours it by setting, on `form`: `--_accent`,
 * `--_on-accent`, `--_danger`, `--_muted`, `--_line`, `--_surface`, `--_tint`, `--_round`, `--_ring`
 * and `--_height`.
 */
export const baseStyles = [fieldStyles, layoutStyles, controlStyles];

import { controlStyles } from './control-styles.js';
import { fieldStyles } from './field-styles.js';
import { layoutStyles } from './layout-styles.js';

/**
 * The look of all that no design system draws. A theme recolours it by setting, on `form`: `--_accent`,
 * `--_on-accent`, `--_danger`, `--_muted`, `--_line`, `--_surface`, `--_tint`, `--_round`, `--_ring`
 * and `--_height`.
 */
export const baseStyles = [fieldStyles, layoutStyles, controlStyles];

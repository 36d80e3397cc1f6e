import { tokenDefaults } from '../../element/index.js';

/** Material 3's baseline colours. The components bring the light ones only. */
export const tokens = tokenDefaults('md-sys-color-', {
  primary: ['#6750a4', '#d0bcff'],
  'on-primary': ['#fff', '#381e72'],
  'primary-container': ['#eaddff', '#4f378b'],
  'on-primary-container': ['#21005d', '#eaddff'],
  secondary: ['#625b71', '#ccc2dc'],
  'secondary-container': ['#e8def8', '#4a4458'],
  'on-secondary-container': ['#1d192b', '#e8def8'],
  error: ['#b3261e', '#f2b8b5'],
  'on-error-container': ['#410e0b', '#f9dedc'],
  surface: ['#fef7ff', '#141218'],
  'surface-container-low': ['#f7f2fa', '#1d1b20'],
  'surface-container': ['#f3edf7', '#211f26'],
  'surface-container-highest': ['#e6e0e9', '#36343b'],
  'on-surface': ['#1d1b20', '#e6e0e9'],
  'on-surface-variant': ['#49454f', '#cac4d0'],
  outline: ['#79747e', '#938f99'],
  'outline-variant': ['#cac4d0', '#49454f'],
});

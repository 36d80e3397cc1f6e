/** What the server needs to draw the same markup as the element. Themes and features may not import it. */
export { JSON_ATTRIBUTES } from './form-properties.js';
export { ElementView } from './frame/element-view.js';
export { fieldWrapper } from './frame/field.js';
export { formContent } from './frame/form.js';
export { classesOf, placement } from './frame/placement.js';
export { sectionWrapper } from './frame/section.js';
export { baseStyles } from './frame/styles.js';
export { isRightToLeft } from './page/page-language.js';

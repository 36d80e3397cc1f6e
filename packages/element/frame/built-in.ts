import type { Field, StringField } from '../../core/internal.js';
import type { FormView } from './element-view.js';
import { group } from './group.js';
import type { Theme, Widget } from '../view.js';
import { dateParts } from '../../features/date-parts/date-parts.js';
import { filePicker } from '../../features/files/files.js';
import { reading } from '../../features/read/reading.js';
import { searchableSelect } from '../../features/search/search.js';

/** A choice that cannot be changed reads best as text in a box, which can still be focused and copied. */
function asFixedText(field: Field & { readonly kind: 'enum' | 'boolean' | 'multi' }): StringField {
  const text = [field.selected]
    .flat()
    .map((index) => field.options[index]?.label ?? '')
    .join(', ');
  return {
    ...field,
    kind: 'string',
    widget: 'text',
    readonly: true,
    text,
    constraints: {},
    suggestions: [],
    input: () => undefined,
  };
}

/** Draws a field with the theme's control, or with one that all themes share. */
export function builtInWidget(field: Field, theme: Theme, context: unknown, view: FormView): unknown {
  if ('children' in field) return group(field, view);
  if (view.isReading) return reading(field, view);
  const { widget } = field;
  if (field.kind === 'files' || (field.kind === 'string' && widget === 'file'))
    return filePicker(field, view, theme);
  if (field.kind === 'string' && widget.endsWith('parts')) return dateParts(field, view);
  if ('options' in field && (widget === 'const' || (field.readonly && /select|search/.test(widget)))) {
    return theme.input(asFixedText(field), context, view);
  }
  if (field.kind === 'enum' && widget === 'search') return searchableSelect(field, view);
  const name = widget === 'json' ? 'textarea' : widget in theme ? widget : 'input';
  return (theme[name as keyof Theme] as Widget)(field, context, view);
}

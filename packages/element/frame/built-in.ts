import { isArray, type Field, type StringField } from '../../core/internal.js';
import type { Feature, FeatureTable } from '../feature.js';
import type { FormView } from '../form-view.js';
import type { Theme, Widget } from '../view.js';
import { group } from './group.js';
import { otherKinds } from './other-kinds.js';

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

/** The field for a plainer widget, while its feature is not there. */
function withWidget(field: Field, widget: string): Field {
  if (field.kind !== 'files' && field.kind !== 'multi') return { ...field, widget };
  // A list of files or tags has no text of its own, so each gets a line.
  const input = (text: string): void => field.set(text ? text.split('\n') : undefined);
  const text = isArray(field.value) ? field.value.join('\n') : '';
  return { ...field, kind: 'json', widget, text, constraints: {}, input };
}

/** The features that draw now, and all that the tag knows. */
export interface Features {
  readonly features: readonly Feature[];
  readonly table: FeatureTable;
}

/** Which of a theme's widgets draws this built-in one. */
export const themeWidgetFor = (widget: string, theme: Theme): keyof Theme =>
  widget === 'json' ? 'textarea' : widget in theme ? (widget as keyof Theme) : 'input';

/** Draws a field with the theme's control, or with a feature's, which all themes share. */
export function builtInWidget(field: Field, view: FormView, { features, table }: Features): unknown {
  if ('children' in field) return group(field, view);
  if (field.widget === 'none') return view.notes(field);
  if (field.kind === 'enum' && field.isMinor) return otherKinds(field, view);
  const drawn = view.hook('control', field);
  if (drawn !== undefined) return drawn;
  const { widget } = field;
  const { theme, context } = view;
  if ('options' in field && (widget === 'const' || (field.readonly && /select|search/.test(widget)))) {
    return theme.input(asFixedText(field), context, view);
  }
  for (const { widgets } of features) if (widgets?.[widget]) return widgets[widget](field, view);
  const plainer = Object.values(table).find(({ widgets }) => widgets?.[widget])?.widgets?.[widget];
  if (plainer) {
    view.need(widget);
    return view.control(withWidget(field, plainer));
  }
  return (theme[themeWidgetFor(widget, theme)] as Widget)(field, context, view);
}

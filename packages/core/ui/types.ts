import type { Clock } from '../text/dates.js';
import type { Path } from '../json/value.js';

/** Columns out of 12, from each container width up. */
export type Span = Readonly<Partial<Record<'xs' | 'sm' | 'md' | 'lg' | 'xl', number>>>;

interface Panel {
  readonly title?: string;
  /** Property names, with `*` for the rest. */
  readonly fields?: readonly string[];
  readonly review?: boolean;
}

/** What any dialect can say about one field. Options that are not listed here pass through to own widgets. */
export interface UiOptions {
  readonly [option: string]: unknown;
  /** A built-in widget under any of its names, or one of the page's `widgets`. */
  readonly widget?: string;
  /** Defaults for this field and all below it. */
  readonly globalOptions?: UiOptions;
  /** A widget that replaces the whole field, whatever its kind. */
  readonly field?: string;
  readonly fieldReplacesAnyOrOneOf?: boolean;
  readonly title?: string;
  readonly description?: string;
  readonly help?: string;
  readonly placeholder?: string;
  /** The start of this field's translation keys. */
  readonly i18n?: string;
  /** How a key becomes a label where there is no title, and an enum's string where it has no name. */
  readonly keyText?: (key: string) => string;
  readonly optionText?: (value: string) => string;
  readonly label?: boolean;
  readonly labelPosition?: 'top' | 'side';
  readonly hideRequiredMark?: boolean;
  readonly enableMarkdownInDescription?: boolean;
  readonly enableMarkdownInHelp?: boolean;
  readonly deprecatedHandling?: 'label' | 'disable' | 'hide';
  readonly hidden?: boolean;
  /** Shows the field only while it has a value. */
  readonly hideAbsent?: boolean;
  /** `true` asks for a value that the schema does not require; `false` only takes the mark away. */
  readonly required?: boolean;
  /** Goes over the schema's `default`. */
  readonly initialValue?: unknown;
  readonly disabled?: boolean;
  readonly readonly?: boolean;
  readonly hideError?: boolean;
  readonly classNames?: string;
  /** CSS properties of the field's wrapper, by their CSS names. */
  readonly style?: Readonly<Record<string, string>>;
  readonly span?: Span;
  /** A CSS length. */
  readonly width?: string;

  readonly autofocus?: boolean;
  readonly autocomplete?: string;
  readonly autocapitalize?: string;
  readonly inputType?: string;
  readonly rows?: number;
  readonly emptyValue?: unknown;
  readonly allowClearTextInputs?: boolean;
  /** Stops typing at `maxLength`. */
  readonly restrict?: boolean;
  readonly suggestions?: readonly string[];
  /** `9` stands for a digit, `a` for a letter and `*` for either. */
  readonly mask?: string;
  readonly numberFormat?: Intl.NumberFormatOptions;
  /** Text inside the input, before and after the value. It is no part of the data. */
  readonly prefix?: string;
  readonly suffix?: string;
  readonly stars?: number;
  readonly shape?: string;

  readonly accept?: string;
  /** The most bytes in one file. */
  readonly maxSize?: number;
  readonly filePreview?: boolean;

  readonly yearsRange?: readonly number[];
  readonly dateOrder?: 'YMD' | 'MDY' | 'DMY';
  readonly hideNowButton?: boolean;
  readonly hideClearButton?: boolean;
  /** Stores dates and times in another form than RFC 3339. Both sides speak in HTML input values. */
  readonly dateCodec?: {
    store(input: string, clock?: Clock): string;
    load(stored: string, clock?: Clock): string | undefined;
  };

  /** By position, or by value. */
  readonly enumNames?: readonly string[] | Readonly<Record<string, string>>;
  readonly enumOrder?: readonly unknown[];
  readonly enumDisabled?: readonly unknown[];
  /** The values under each heading of a select. */
  readonly optgroups?: Readonly<Record<string, unknown>>;
  readonly inline?: boolean;
  /** The property whose constant names each alternative. */
  readonly optionsSchemaSelector?: string;

  /** Property names, with `*` for the rest. */
  readonly order?: readonly string[];
  /** Deals an object's fields to steps, or to tabs. */
  readonly steps?: readonly Panel[];
  readonly tabs?: readonly Panel[];
  /** On a step: it lists the answers of the others. */
  readonly review?: boolean;
  readonly columns?: number;
  readonly collapsible?: boolean;
  readonly collapsed?: boolean;
  readonly expandable?: boolean;
  readonly enableOptionalDataFieldForType?: readonly string[];

  readonly addable?: boolean;
  readonly removable?: boolean;
  readonly orderable?: boolean;
  readonly copyable?: boolean;
  /** Shows an array of flat objects as a table, unless it has another widget. */
  readonly tables?: boolean;
  /** The columns of a table that its footer adds up. */
  readonly totals?: readonly string[];
  /** The property of an item that gives its heading. */
  readonly itemLabelPath?: readonly string[];
  /** What names a row: a property, or a text with properties in braces. */
  readonly itemLabel?: string;
  /** Folds the rows that are objects to one line each. */
  readonly foldRows?: boolean;

  readonly submitText?: string;
  readonly submitHidden?: boolean;
  readonly submitDisabled?: boolean;
  readonly submitClassNames?: string;
}

/** Switches a part of a layout. `value` is the data of the field that has the layout. */
export interface Rule {
  readonly effect: 'shown' | 'enabled' | 'writable';
  holds(value: unknown, where: { readonly root: unknown; readonly path: Path }): boolean;
}

export type SectionType = 'stack' | 'row' | 'group' | 'tabs' | 'steps' | 'text';

interface LayoutBase {
  readonly rule?: Rule;
}

/** Places the field at `path`, relative to the field that has the layout. */
export interface ControlLayout extends LayoutBase {
  readonly type: 'control';
  readonly path: readonly string[];
  /** The path leads through a map, so the control is shown although no subschema declares its name. */
  readonly isEntry?: boolean;
  /** Goes over what the UI schema says at that path. */
  readonly ui?: UiNode;
  /** Goes under it. */
  readonly under?: UiNode;
}

/** Each child of `tabs` and `steps` is a panel, named by its label. `text` shows its label alone. */
export interface SectionLayout extends LayoutBase {
  readonly type: SectionType;
  readonly label?: string;
  /** The whole translation key of the label. */
  readonly labelKey?: string;
  /** `span`, `width`, `classNames`, `collapsible`, `collapsed`, `disabled`, `readonly`, `labelPosition`. */
  readonly options?: UiOptions;
  readonly children: readonly Layout[];
}

export type Layout = ControlLayout | SectionLayout;

/**
 * The one tree that every UI schema dialect compiles to; it runs beside the data. Asked twice, a node
 * gives the same child, because fields are reused by identity.
 */
export interface UiNode {
  readonly options: UiOptions;
  /** Defaults for this field and all below it. */
  readonly globals?: UiOptions;
  /** Replaces the list of an object's fields. What it does not name is not shown. */
  readonly layout?: SectionLayout;
  /** On the root: what applies wherever the `$ref` with this text is used. */
  readonly definitions?: ReadonlyMap<string, UiNode>;
  /** On the root: the subschemas that a control of a layout draws as tags. */
  readonly tagLists?: readonly unknown[];
  property?(name: string, isEntry: boolean): UiNode | undefined;
  item?(
    index: number,
    item: { readonly value: unknown; readonly isPosition: boolean; readonly context: unknown },
  ): UiNode | undefined;
  branch?(keyword: 'oneOf' | 'anyOf', index: number): UiNode | undefined;
}

import { nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import {
  Language,
  type ContainerField,
  type Diagnostic,
  type EnumField,
  type Field,
  type FormNode,
  type MessageKey,
  type Parameters,
} from '../../core/internal.js';
import type { Commands } from '../focus/commands.js';
import type { Diagnostics } from '../page/diagnostics.js';
import type { Mounter } from '../mounting/mounter.js';
import type { FormHost } from '../form-host.js';
import { lazyBlocks, type Arrangement } from '../mounting/lazy-blocks.js';
import { addButton, plainButton } from './buttons.js';
import { fieldWrapper, hasHeading } from './field.js';
import { childList } from './group.js';
import { sectionWrapper } from './section.js';
import { labelText, notes } from './texts.js';
import type { Button, Renderer, Theme, View, Widget, Widgets } from '../view.js';
import { builtInWidget } from './built-in.js';
import { findPageWidget, pageWidget } from '../../features/own-widgets/page-widget.js';

export interface ViewOptions {
  readonly theme: Theme;
  readonly language: Language;
  readonly widgets?: Widgets;
  readonly renderers?: readonly Renderer[];
  readonly context?: unknown;
  readonly isReading: boolean;
  readonly isPrinting?: boolean;
  readonly showsAllErrors: boolean;
  /** After a rejected edit the fields are as before, but their controls are not. */
  readonly withdrawals?: number;
}

/** Turns fields into templates. A field that is the same object as before is skipped with all inside it. */
export class FormView implements View {
  /** Counts the changes that make every field draw again. */
  revision = 0;
  /** A layout has placed a field from elsewhere, so an unchanged field may hold one that changed. */
  drawsOutOfTree = false;
  #options!: ViewOptions;

  constructor(
    readonly host: FormHost,
    readonly commands: Commands,
    readonly mounter: Mounter,
    readonly diagnostics: Diagnostics,
  ) {}

  configure(options: ViewOptions): void {
    const old: Partial<ViewOptions> = this.#options ?? {};
    if (
      this.drawsOutOfTree ||
      Object.entries(options).some(([name, value]) => value !== old[name as keyof ViewOptions])
    )
      this.revision++;
    this.#options = options;
  }

  get language(): Language {
    return this.#options.language;
  }

  get context(): unknown {
    return this.#options.context;
  }

  get isReading(): boolean {
    return this.#options.isReading;
  }

  get isPrinting(): boolean {
    return !!this.#options.isPrinting;
  }

  field(node: FormNode): unknown {
    return guard([node, this.revision], () =>
      node.kind === 'section' ? sectionWrapper(node, this) : fieldWrapper(node, this),
    );
  }

  fieldAt(pointer: string): unknown {
    const field = this.commands.fieldAt(pointer);
    return field ? this.field(field) : nothing;
  }

  /** Draws siblings, mounting far ones on demand. */
  list(nodes: readonly FormNode[], arrangement: Arrangement = 'stack'): unknown {
    return lazyBlocks(nodes, this, arrangement);
  }

  children(parent: ContainerField): unknown {
    return childList(parent, this);
  }

  /** What goes in a field's wrapper: the page's widget if it has one, inside the page's wrapper if it has one. */
  content(field: Field): unknown {
    const { widgets, renderers, context } = this.#options;
    if (!widgets && !renderers) return this.control(field);
    let widget: Widget | undefined;
    try {
      widget = findPageWidget(field, widgets, renderers, context);
    } catch (cause) {
      // A tester that throws is treated as its widget throwing.
      widget = () => {
        throw cause;
      };
    }
    const content = widget ? pageWidget(widget, field, this) : this.control(field);
    return widgets?.wrapper
      ? pageWidget(widgets.wrapper as Widget, Object.assign({ content }, field), this, true)
      : content;
  }

  control(field: Field): unknown {
    return builtInWidget(field, this.#options.theme, this.context, this);
  }

  choosersOf({ choosers, ui }: Field): readonly EnumField[] {
    return this.isReading || (ui.field && ui.fieldReplacesAnyOrOneOf) ? [] : choosers;
  }

  label(field: Field): unknown {
    return labelText(field, hasHeading(field, this));
  }

  notes(field: Field, slot?: string): unknown {
    return notes(field, { slot, quiet: this.#options.showsAllErrors });
  }

  addButton(field: ContainerField): unknown {
    return addButton(field, this);
  }

  button(button: Button): unknown {
    try {
      return this.#options.widgets?.button?.(button, this.context, this) ?? plainButton(button);
    } catch (cause) {
      this.reportWidgetFault('button', String(cause));
      return plainButton(button);
    }
  }

  text(key: MessageKey, parameters?: Parameters): string {
    return this.language.text(key, parameters);
  }

  /** A field for the page's code: with the page's copy of the value, and the names that JSFE's widgets read. */
  forPage(field: Field): Field {
    const value = 'children' in field ? this.host.store()?.valueAt(field.path) : field.value;
    return Object.assign(
      { helpText: field.help || field.description, valueChangedCallback: field.set },
      field,
      { value },
    );
  }

  reportWidgetFault(place: string, reason: string): Diagnostic {
    const fault: Diagnostic = {
      code: 'widget-failed',
      severity: 'warning',
      schemaPointer: '',
      message: `The widget for “${place}” failed: ${reason}`,
    };
    const isNews = !this.diagnostics.own.some(({ message }) => message === fault.message);
    this.diagnostics.set(`widget ${place}`, fault);
    if (isNews) queueMicrotask(() => this.host.element.requestUpdate());
    return fault;
  }
}

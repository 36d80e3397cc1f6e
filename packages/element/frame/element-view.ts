import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type {
  ContainerField,
  Diagnostic,
  Field,
  FormNode,
  Language,
  MessageKey,
  Parameters,
  Section,
} from '../../core/internal.js';
import type { FormHost } from '../form-host.js';
import type { Arrangement, FormView, Hooks } from '../form-view.js';
import type { Button, Renderer, Theme, Widgets } from '../view.js';
import { blocks } from './blocks.js';
import { builtInWidget, type Features } from './built-in.js';
import { addButton, plainButton } from './buttons.js';
import { fieldWrapper, hasHeading } from './field.js';
import { errorBadge } from './group.js';
import { sectionWrapper } from './section.js';
import { diagnostic, labelText, notes } from './texts.js';

interface ViewOptions extends Features {
  readonly theme: Theme;
  readonly language: Language;
  readonly widgets?: Widgets;
  readonly renderers?: readonly Renderer[];
  readonly context?: unknown;
  readonly isReading: boolean;
  readonly isPrinting?: boolean;
  readonly debug?: boolean;
  /** After a rejected edit the fields are as before, but their controls are not. */
  readonly withdrawals?: number;
}

/** Turns fields into templates. A field that is the same object as before is skipped with all inside it. */
export class ElementView implements FormView {
  revision = 0;
  drawsOutOfTree = false;
  #options!: ViewOptions;

  constructor(
    readonly host: FormHost,
    readonly need: FormView['need'],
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

  get theme(): Theme {
    return this.#options.theme;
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
    const field = this.host.fieldAt(pointer);
    return field ? this.field(field) : nothing;
  }

  list(nodes: readonly FormNode[], arrangement: Arrangement = 'stack'): unknown {
    return blocks(nodes, this, arrangement);
  }

  children(parent: ContainerField | Section): unknown {
    return this.hook('children', parent) ?? html`<div class="fields">${this.list(parent.children)}</div>`;
  }

  control(field: Field): unknown {
    return builtInWidget(field, this, this.#options);
  }

  label(field: Field): unknown {
    return labelText(field, hasHeading(field, this));
  }

  notes(field: Field, slot?: string): unknown {
    return notes(field, this, slot);
  }

  addButton(field: ContainerField): unknown {
    return addButton(field, this);
  }

  button(button: Button): unknown {
    return this.hook('button', button) ?? plainButton(button);
  }

  badge(node: FormNode): unknown {
    return errorBadge(node, this);
  }

  diagnostic(fault: Diagnostic): unknown {
    return diagnostic(fault, !!this.#options.debug);
  }

  text(key: MessageKey, parameters?: Parameters): string {
    return this.language.text(key, parameters);
  }

  hook<Name extends keyof Hooks>(name: Name, subject: Hooks[Name]): unknown {
    for (const { hooks } of this.#options.features) {
      const drawn = hooks?.[name]?.(subject, this);
      if (drawn !== undefined) return drawn;
    }
    return undefined;
  }

  layout(parent: ContainerField | Section): unknown {
    const name = parent.kind === 'section' ? parent.type : parent.widget;
    return this.#options.features.find(({ layouts }) => layouts?.[name])?.layouts?.[name]?.(parent, this);
  }
}

import type { LitElement } from 'lit';
import type { Logic, PartialDataOf } from '../core/internal.js';
import type { FormListeners, JsonSchemaFormElement } from './form-element.js';
import type { FormProperties } from './form-properties.js';
import type { FormEventMap } from './view.js';

/** A form of any theme whose data and events have the type that `Schema` describes. */
export type TypedForm<Schema> = {
  get data(): PartialDataOf<Schema> | undefined;
  set data(data: PartialDataOf<Schema> | undefined);
  addEventListener: FormListeners<Schema>;
  removeEventListener: FormListeners<Schema>;
} & JsonSchemaFormElement;

/** The properties that a template can set. */
export interface FormProps<Schema = unknown> extends Partial<
  Omit<FormProperties, keyof LitElement | 'schema' | 'logic' | 'dataChangeCallback' | 'submitCallback'>
> {
  schema?: (Schema & FormProperties['schema']) | null;
  data?: NoInfer<PartialDataOf<Schema>>;
  logic?: NoInfer<Logic<Schema>>;
  step?: number;
  busy?: boolean;
}

/** A method's parameter is bivariant, so a handler may declare the type of data that it expects. */
type Handler<Event> = { handle(event: Event): unknown }['handle'];

/** A handler for each event, under the event's name with a prefix such as `on`. */
export type FormHandlers<Prefix extends string, Schema = unknown> = {
  [Type in keyof FormEventMap as `${Prefix}${Type}`]?: Handler<FormEventMap<Schema>[Type]>;
};

/** The tags of the themes that the program imports. */
export type FormTag = Extract<keyof HTMLElementTagNameMap, 'json-schema-form' | `jsf-${string}`>;

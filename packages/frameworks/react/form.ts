import * as React from 'react';
import type { PostedState } from '../../core/post/index.js';
import type { Field } from '../../element/kit/index.js';
import type { FormEventMap, FormProps, TypedForm } from '../../themes/shoelace/json-schema-form.js';
import { Binding, splitProps, type Props } from '../shared/binding.js';
import type { FieldProps } from '../shared/field-props.js';
import type { Handlers as AllHandlers } from '../shared/handlers.js';
import { useAction, type Action } from './action.js';
import { Portals, type FieldComponent } from './portals.js';
import { serverMarkup } from './server-markup.js';

const EVENTS = {
  onData: 'data',
  onSubmit: 'submit',
  onInvalid: 'invalid',
  onDiagnostic: 'diagnostic',
  onFieldFocus: 'field-focus',
  onFieldBlur: 'field-blur',
  onStep: 'step',
} as const satisfies Record<keyof AllHandlers<unknown>, keyof FormEventMap>;

type Handlers<Schema> = {
  [Name in keyof typeof EVENTS]?: (event: FormEventMap<Schema>[(typeof EVENTS)[Name]]) => unknown;
};

// A method's parameter is bivariant, so a component for one kind of field fits, and an inline one has its types.
type AnyComponent =
  | { draw(props: FieldProps<Field>): React.ReactNode }['draw']
  | (new (props: never) => React.Component<object>);

interface WrapperProps {
  /** React components by widget name, drawn in the light DOM. */
  components?: Readonly<Record<string, AnyComponent | undefined>>;
  /** An address, or a function such as a Server Action, which gets a `FormData` for `readSubmission`. */
  action?: string | Action;
  /** What a Server Action made of the last post with `postedState`. */
  posted?: PostedState;
}

export type JsonSchemaFormProps<Schema = unknown> = Omit<FormProps<Schema>, 'action'> &
  WrapperProps &
  NoInfer<Handlers<Schema> & React.RefAttributes<TypedForm<Schema>>> &
  Omit<React.HTMLAttributes<HTMLElement>, keyof FormProps | keyof Handlers<unknown>>;

const isServer = typeof document === 'undefined';
// React 18 warns of a layout effect on a server.
const useCommit = isServer ? React.useEffect : React.useLayoutEffect;

function Form(given: JsonSchemaFormProps, ref: React.ForwardedRef<HTMLElement>): React.ReactElement {
  const { components, action, posted, className, children, ...props } = given;
  const element = React.useRef<HTMLElement>(null);
  const [binding] = React.useState(() => new Binding<FieldComponent>());
  const { run, errors } = useAction(action, posted);
  const { properties, rest } = splitProps({
    ...props,
    ...(typeof action === 'function' ? { method: undefined } : { action }),
    ...(errors && { extraErrors: errors }),
  });

  const listener = React.useRef<(name: string, event: Event) => void>(undefined);
  useCommit(() => {
    const form = element.current as HTMLElement & { connectedCallback(): void };
    listener.current = (name, event) => {
      ((props as Props)[name] as ((event: Event) => unknown) | undefined)?.(event);
      if (name === 'onSubmit' && event.target === form && !event.defaultPrevented) run(form, event);
    };
    binding.update(form, properties, components as Record<string, FieldComponent> | undefined);
    if (!form.hasAttribute('data-waits')) return;
    form.removeAttribute('data-waits');
    form.connectedCallback();
  });
  useCommit(() => {
    const form = element.current as HTMLElement;
    const listeners = Object.entries(EVENTS).map(
      ([name, type]) => [type, (event: Event) => listener.current?.(name, event)] as const,
    );
    for (const entry of listeners) form.addEventListener(...entry);
    return () => listeners.forEach((entry) => form.removeEventListener(...entry));
  }, []);
  React.useImperativeHandle(ref, () => element.current as HTMLElement, []);

  const markup = isServer ? serverMarkup(given) : null;
  return React.createElement(
    'json-schema-form',
    {
      ...Object.fromEntries(Object.entries(rest).filter(([name]) => !(name in EVENTS))),
      class: className,
      'data-waits': markup ? '' : undefined,
      suppressHydrationWarning: true,
      ref: element,
    },
    markup,
    children,
    React.createElement(Portals, { outlets: binding.outlets }),
  );
}

/** `<json-schema-form>` for React 18 and 19. The type of the data is inferred from `schema`. */
export const JsonSchemaForm = Object.assign(
  React.forwardRef(Form as React.ForwardRefRenderFunction<HTMLElement>),
  {
    displayName: 'JsonSchemaForm',
  },
) as <const Schema = unknown>(props: JsonSchemaFormProps<Schema>) => React.ReactElement;

import {
  camelize,
  defineComponent,
  h,
  mergeProps,
  onMounted,
  onUpdated,
  shallowRef,
  toRaw,
  watch,
  type Component,
  type HTMLAttributes,
  type PublicProps,
} from 'vue';
import type {
  FormEventMap,
  FormProps,
  PartialDataOf,
  TypedForm,
} from '../../themes/shoelace/json-schema-form.js';
import { Binding, splitProps, type Props } from '../shared/binding.js';
import type { Handlers } from '../shared/handlers.js';
import { AllOutlets } from './outlets.js';

export type * from '../shared/types.js';

interface WrapperProps<Schema> {
  /** The data, as `v-model`. */
  modelValue?: PartialDataOf<Schema>;
  'onUpdate:modelValue'?: (data: PartialDataOf<Schema>) => unknown;
  'onUpdate:step'?: (index: number) => unknown;
  /** Vue components by widget name, drawn in the light DOM. */
  components?: Readonly<Record<string, Component | undefined>>;
}

export type JsonSchemaFormProps<Schema = unknown> = FormProps<Schema> &
  NoInfer<WrapperProps<Schema> & Handlers<Schema>> &
  Omit<HTMLAttributes, keyof FormProps | keyof Handlers<unknown>> &
  PublicProps;

/** A template may write `ui-schema` for `uiSchema`. */
const withPropertyNames = (attributes: Props): Props =>
  Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [
      !name.startsWith('aria-') && camelize(name) in splitProps({ [camelize(name)]: value }).properties
        ? camelize(name)
        : name,
      value,
    ]),
  );

const Form = defineComponent(
  (props: WrapperProps<unknown>, { attrs, slots, emit, expose }) => {
    const element = shallowRef<HTMLElement & { data: unknown }>();
    const binding = new Binding<Component>();
    const data = (): unknown => (props.modelValue === undefined ? attrs.data : props.modelValue);
    let given: [properties: Props, components?: Record<string, Component>];

    const update = (): void => element.value && binding.update(element.value, ...given);
    onMounted(update);
    onUpdated(update);
    // After a change in place the object is the same, and the element reads it again when it is set.
    const reread = (now: unknown, before: unknown): void => {
      if (now === before && element.value) element.value.data = toRaw(now);
    };
    watch(data, reread, { deep: true, flush: 'post' });
    expose({ element });

    const isOwn = (event: Event): boolean => event.target === element.value && !event.defaultPrevented;
    // After the page's own listener, which may cancel or rewrite the edit.
    const models = {
      onData: (event: Event) => isOwn(event) && emit('update:modelValue', element.value?.data),
      onStep: (event: FormEventMap['step']) => isOwn(event) && emit('update:step', event.detail.index),
    };

    return () => {
      const { properties, rest } = splitProps(withPropertyNames(attrs));
      const components =
        props.components && Object.entries(props.components).map(([name, one]) => [name, toRaw(one)]);
      given = [{ ...properties, data: toRaw(data()) }, components && Object.fromEntries(components)];
      return h('json-schema-form', { ...mergeProps(rest, models), ref: element }, [
        slots.default?.(),
        h(AllOutlets, { outlets: binding.outlets }),
      ]);
    };
  },
  {
    name: 'JsonSchemaForm',
    inheritAttrs: false,
    props: ['modelValue', 'components'],
    emits: ['update:modelValue', 'update:step'],
  },
);

/** `<json-schema-form>` for Vue 3, with `v-model`. The type of the data is inferred from `schema`. */
// Vue's checker reads a constructor as a component, and infers its type parameter from the props.
export const JsonSchemaForm = Form as unknown as new <const Schema = unknown>(
  props: JsonSchemaFormProps<Schema>,
) => { $props: JsonSchemaFormProps<Schema>; readonly element: TypedForm<Schema> };

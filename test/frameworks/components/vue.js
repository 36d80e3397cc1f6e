import { JsonSchemaForm } from 'lit-schema-form/vue';
import { createApp, h, inject, onMounted, onUnmounted, ref } from 'vue';
import { draw, onKey, record, refuse } from './record.js';

const Text = {
  props: ['field', 'controlProps'],
  setup(props) {
    const [team, clicks] = [inject('team'), ref(0)];
    onMounted(() => record.mounted++);
    onUnmounted(() => record.mounted--);
    const onInput = ({ target }) => props.field.input(target.value);
    const listeners = { onInput, onKeydown: onKey, onClick: () => clicks.value++ };
    return () =>
      h('input', {
        ...props.controlProps,
        ...listeners,
        class: 'mine',
        'data-state': `${team} ${clicks.value}`,
        value: draw(props.field),
      });
  },
};

export function show(target, { schema, data: initial }) {
  const data = ref(initial);
  const model = () => ({
    modelValue: (record.data = data.value),
    'onUpdate:modelValue': (next) => (data.value = next),
  });
  createApp(() =>
    h(JsonSchemaForm, {
      schema,
      ...model(),
      components: { text: Text },
      onData: refuse,
      'validate-on': 'blur',
    }),
  )
    .provide('team', 'blue')
    .mount(target);
}

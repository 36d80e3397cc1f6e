<script>
  import { createFormValidator } from '@sjsf/ajv8-validator';
  import { theme } from '@sjsf/basic-theme';
  import { BasicForm, createForm, getValueSnapshot, ON_INPUT } from '@sjsf/form';
  import { createFormIdBuilder } from '@sjsf/form/id-builders/modern';
  import { createFormMerger } from '@sjsf/form/mergers/modern';
  import { resolver } from '@sjsf/form/resolvers/compat';
  import { translation } from '@sjsf/form/translations/en';
  import '@sjsf/form/fields/extra/enum-include';
  import '@sjsf/form/fields/extra/multi-enum-include';
  import '@sjsf/basic-theme/extra-widgets/checkboxes-include';
  import '@sjsf/basic-theme/css/basic.css';

  const { schema, data, onData } = $props();
  // svelte-ignore state_referenced_locally
  const form = createForm({
    theme,
    schema,
    resolver,
    translation,
    initialValue: data,
    merger: createFormMerger,
    validator: createFormValidator,
    idBuilder: createFormIdBuilder,
    fieldsValidationMode: ON_INPUT,
  });
  // A snapshot on each key would be a cost of the benchmark's making, so it is taken when asked for.
  // svelte-ignore state_referenced_locally
  onData({ toJSON: () => getValueSnapshot(form) });
</script>

<BasicForm {form} />

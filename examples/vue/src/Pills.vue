<script setup lang="ts">
import type { EnumField, FieldProps } from 'lit-schema-form/vue';

defineProps<{ field: EnumField; controlProps: FieldProps['controlProps'] }>();
</script>

<template>
  <div class="flex gap-2">
    <label
      v-for="(option, index) in field.options"
      :key="index"
      class="cursor-pointer rounded-full border border-zinc-400 px-4 py-1.5 outline-offset-2 outline-teal-600 has-checked:border-teal-700 has-checked:bg-teal-700 has-checked:text-white has-focus-visible:outline-2"
    >
      <input
        type="radio"
        class="sr-only"
        :name="controlProps.id"
        :disabled="controlProps.disabled || option.disabled"
        :checked="index === field.selected"
        @change="field.pick(index)"
      />
      {{ option.label }}
    </label>
  </div>
</template>

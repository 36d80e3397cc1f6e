// Compiled with the example, never run.
import 'lit-schema-form';
import 'lit-schema-form/system';

export const good = (
  <jsf-system prop:schema={{}} prop:validateOn="input" on:data={(event) => event.detail.pointer} />
);
// @ts-expect-error: not one of the modes
export const badProperty = <json-schema-form prop:validateOn="never" />;
// @ts-expect-error: a submit has no errors
export const badHandler = <json-schema-form on:submit={(event) => event.detail.errors} />;

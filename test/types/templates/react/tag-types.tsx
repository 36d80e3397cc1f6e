// Compiled with the example, never run.
import 'lit-schema-form';
import 'lit-schema-form/system';
import 'lit-schema-form/types/react';

export const good = (
  <jsf-system schema={{}} validateOn="input" timeZone="UTC" ondata={(event) => event.detail.pointer} />
);
// @ts-expect-error: not one of the modes
export const badProperty = <json-schema-form validateOn="never" />;
// @ts-expect-error: a submit has no errors
export const badHandler = <json-schema-form onsubmit={(event) => event.detail.errors} />;

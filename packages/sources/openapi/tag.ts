import { own, textOrNothing } from '../../core/json/value.js';

/** The property that a schema's `discriminator` names. In Swagger the keyword is that name itself. */
export function tagNameOf(schema: unknown): string | undefined {
  const discriminator = own(schema, 'discriminator');
  return textOrNothing(own(discriminator, 'propertyName') ?? discriminator);
}

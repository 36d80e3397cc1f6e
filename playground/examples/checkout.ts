import { logicFor } from '../../examples/checkout/logic.js';
import { answers } from '../../examples/checkout/shop.js';
import type { JsonSchemaFormElement } from '../../packages/element/index.js';

/** The playground has no server, so the shop answers in the page, after a moment. */
async function api(name: keyof typeof answers, { q = '' }): Promise<unknown> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return answers[name](q);
}

export default { logic: logicFor(api) } satisfies Partial<JsonSchemaFormElement>;

import { expect } from 'chai';
import { axeViolations } from '../../../test/support/axe.js';
import { showTag } from '../../../test/support/stage.js';
import { until } from '../../../test/support/wait.js';

const text = { type: 'string' };

export function logic(tag: string) {
  it('draws live options, a computed value and their states, in steps that pass axe', async () => {
    const properties = {
      country: text,
      region: text,
      zones: { type: 'array', items: text },
      code: text,
      gone: text,
    };
    const regions = { options: async ({ get }) => [1, 2].map((number) => `${get('/country')}${number}`) };
    const form = await showTag(tag, {
      schema: { properties },
      uiSchema: {
        'ui:steps': [
          { title: 'Place', fields: ['*'] },
          { title: 'Review', review: true },
        ],
      },
      data: { country: 'A' },
      logic: {
        '/country': { options: () => ['A', 'B'] },
        '/region': regions,
        '/zones': regions,
        '/code': { compute: ({ get }) => get('/region')?.toLowerCase() },
        '/gone': { options: () => Promise.reject(new Error('Offline')) },
      },
    });
    await until(() => form.action('/gone', 'retry'));
    await form.pick('/region', 'A2');
    await form.pick('/country', 'B');
    await until(() => !form.element.data.region);
    await form.pick('/region', 'B1');
    await form.pick('/zones', 'B2');
    expect(form.element.data).to.eql({ country: 'B', region: 'B1', code: 'b1', zones: ['B2'] });
    expect(await axeViolations(form.element)).to.eql([]);
    await form.click(form.all('[data-action=next]')[0]);
    await until(() => form.all('[part~=review]')[0]?.textContent.includes('b1'));
    expect(await axeViolations(form.element)).to.eql([]);
  });
}

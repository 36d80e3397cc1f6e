import { expect } from 'chai';
import { drive, showMarkup } from '../../../test/support/person.js';

/** From 0 for black to 255 for white. */
const lightness = (colour: string) =>
  colour
    .match(/\d+/g)
    .slice(0, 3)
    .reduce((sum, part) => sum + Number(part) / 3, 0);

describe('a page that is dark by a class', () => {
  it('has dark controls with light text and arrows, given `color-scheme`', async () => {
    const page = showMarkup(`<div style="color: white">
      <style>.dark json-schema-form { color-scheme: dark }</style>
      <json-schema-form schema='{"properties":{"size":{"enum":["S","M"]}}}'></json-schema-form>
    </div>`);
    const form = await drive(page.lastElementChild);
    const shades = () => {
      const select = form.control('/size');
      const box = select.shadowRoot.querySelector('[part~=combobox]');
      for (const element of [box, select.shadowRoot.querySelector('[part~=expand-icon]')])
        for (const fade of element.getAnimations()) fade.finish();
      return [
        getComputedStyle(box).backgroundColor,
        getComputedStyle(select.querySelector('svg')).stroke,
      ].map((colour) => (lightness(colour) > 128 ? 'light' : 'dark'));
    };
    expect(shades()).to.eql(['light', 'dark']);
    page.className = 'dark';
    expect(shades()).to.eql(['dark', 'light']);
  });
});

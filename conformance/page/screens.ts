import { nextFrame } from '../../test/support/wait.js';
import { difference } from './json.js';
import { withForm } from './with-form.js';

/** The height of a sample in the settings view, in pixels, with every field that it shows mounted. */
export function measureSettings({ schema, data }: { schema: string; data: string }) {
  const properties = {
    view: 'settings',
    defaults: 'hint',
    schema: JSON.parse(schema),
    data: JSON.parse(data),
  };
  return withForm(properties, async (form) => {
    // A stand-in's height is a guess, and so is that of a far box.
    form.element.styleSheets = ['.field-box { content-visibility: visible !important }'];
    for (let standIns; (standIns = form.all('.stand-in')).length;) {
      for (const standIn of standIns) standIn.dispatchEvent(new FocusEvent('focus'));
      await form.settled();
    }
    await form.settled();
    await nextFrame();
    const change = difference(form.element.data, JSON.parse(data), { ordered: true });
    const faults = [
      ...(change ? [`data ${change}`] : []),
      ...(form.all('[part~=search]').length ? [] : ['there is no search box']),
    ];
    return { faults, height: document.documentElement.scrollHeight };
  });
}

// Each app has a component `Text` that shows its context and counts its clicks, and throws on the text "boom".
/** What the components did, and what the app's state holds. */
export const record = (window.record = { renders: [], mounted: 0, data: undefined });

export function draw({ pointer, text }) {
  record.renders.push(pointer);
  if (text === 'boom') throw new Error('Boom');
  return text;
}

/** The app refuses an edit with a digit. */
export const refuse = (event) => /\d/.test(event.detail.data.name ?? '') && event.preventDefault();

/** A component keeps Enter for itself while its text is "wait". */
export const onKey = (event) =>
  event.key === 'Enter' && event.target.value === 'wait' && event.preventDefault();

import type { FormDriver } from './form-driver.js';
import { showMarkup } from './stage.js';

/** Copies a text with real keys, and pastes it into a field. `prepare` may place the caret first. */
export async function paste(form: FormDriver, pointer: string, text: string, prepare?: () => unknown) {
  const source = showMarkup<HTMLTextAreaElement>('<textarea></textarea>');
  source.value = text;
  source.focus();
  source.select();
  await form.press('Control+c');
  await form.element.focusField(pointer);
  await prepare?.();
  await form.press('Control+v');
}

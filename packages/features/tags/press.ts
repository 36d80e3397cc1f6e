let isPressed = false;
const waiting: (() => void)[] = [];

function onMouse({ type }: Event): void {
  isPressed = type === 'mousedown';
  if (!isPressed) for (const act of waiting.splice(0)) act();
}

/** Adding the same listener again does nothing, so all forms of a page share these. */
export function watchPresses(): void {
  for (const type of ['mousedown', 'mouseup', 'dragend', 'keydown']) addEventListener(type, onMouse, true);
}

/**
 * Acts once the mouse button is up, and before its click. A change of height between pressing and releasing
 * would push the button from under the pointer.
 */
export function afterPress(act: () => void): void {
  if (isPressed) waiting.push(act);
  // Removing a focused element blurs it in the middle of a render.
  else queueMicrotask(act);
}

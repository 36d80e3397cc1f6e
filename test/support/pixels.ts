// What is on the screen, for what no computed style tells. It needs Chromium.
import { deepElements } from './hooks.js';
import { protocol } from './protocol.js';

/** The red, green, blue and alpha values in an element's box, less `inset` pixels on each side. */
export async function pixelsOf(element: Element, inset = 0) {
  element.scrollIntoView({ block: 'center' });
  for (const one of deepElements(element)) for (const animation of one.getAnimations()) animation.finish();
  const { data } = await protocol('Page.captureScreenshot');
  const picture = await createImageBitmap(
    new Blob([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))]),
  );
  const canvas = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
  canvas.drawImage(picture, 0, 0);
  const { left, top, width, height } = element.getBoundingClientRect();
  return canvas.getImageData(left + inset, top + inset, width - 2 * inset, height - 2 * inset).data;
}

const linear = (value: number) => (value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4);

/** WCAG's contrast ratio of the lightest and the darkest pixel. */
export async function contrastIn(element: Element, inset = 0) {
  const pixels = await pixelsOf(element, inset);
  let [darkest, lightest] = [1, 0];
  for (let at = 0; at < pixels.length; at += 4) {
    const light =
      0.2126 * linear(pixels[at]) + 0.7152 * linear(pixels[at + 1]) + 0.0722 * linear(pixels[at + 2]);
    [darkest, lightest] = [Math.min(darkest, light), Math.max(lightest, light)];
  }
  return (lightest + 0.05) / (darkest + 0.05);
}

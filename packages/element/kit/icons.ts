import { html, nothing } from 'lit';

/** Strokes on a 16 by 16 grid. They are inline, because a strict CSP forbids loading `data:` URLs. */
const PATHS: Readonly<Record<string, string | undefined>> = {
  add: 'M8 3v10M3 8h10',
  increase: 'M8 3v10M3 8h10',
  decrease: 'M3 8h10',
  remove: 'M2.5 4h11M6 4V2.5h4V4M4 4l.6 9.5h6.8L12 4M6.6 7v4M9.4 7v4',
  'remove-file': 'M4 4l8 8M12 4l-8 8',
  clear: 'M4 4l8 8M12 4l-8 8',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  copy: 'M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1',
  drag: 'M3 5h10M3 8h10M3 11h10',
  expand: 'M3 6l5 5 5-5',
  reveal: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM8 6a2 2 0 100 4 2 2 0 000-4z',
};

export function icon(name: string): unknown {
  const path = PATHS[name];
  return path
    ? html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${path}></path></svg>`
    : nothing;
}

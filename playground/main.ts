import { render } from 'lit';
import { App } from './app.js';
import { page } from './views/page.js';
import type { Pane } from './work.js';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
let isDue = false;

const app = new App(() => {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    const { scheme } = app.settings;
    const isDark = scheme === 'auto' ? prefersDark.matches : scheme === 'dark';
    document.documentElement.dataset.scheme = isDark ? 'dark' : 'light';
    render(page(app, isDark), document.body);
  });
});

const comesFrom = (event: Event, selector: string): HTMLElement | undefined =>
  event
    .composedPath()
    .find((node): node is HTMLElement => node instanceof HTMLElement && node.matches(selector));

const paneAt = (event: Event) => comesFrom(event, '[data-pane]')?.dataset.pane as Pane | undefined;

/** A file field of the form takes its own files. */
const bringsFiles = (event: DragEvent): boolean =>
  !!event.dataTransfer?.types.includes('Files') && !comesFrom(event, 'input[type=file]');

addEventListener('dragover', (event) => {
  const isDragging = bringsFiles(event);
  if (isDragging) event.preventDefault();
  if (isDragging !== !!app.view.isDragging) app.look({ isDragging });
});
addEventListener('dragleave', (event) => event.relatedTarget ?? app.look({ isDragging: false }));
addEventListener('drop', (event) => {
  app.look({ isDragging: false });
  if (!bringsFiles(event)) return;
  event.preventDefault();
  void app.takeFiles([...(event.dataTransfer?.files ?? [])], paneAt(event));
});

addEventListener('paste', (event) => {
  if (comesFrom(event, 'input, textarea, dialog')) return;
  const files = [...(event.clipboardData?.files ?? [])];
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (files.length) void app.takeFiles(files, paneAt(event));
  else if (text.trim() && !paneAt(event)) app.take([{ name: 'Pasted text', text }]);
});

addEventListener('hashchange', () => void app.follow());
addEventListener('beforeunload', (event) => app.bench.isAtRisk && event.preventDefault());
// A phone may close a hidden tab with no other event.
document.addEventListener('visibilitychange', () => app.bench.flush());
prefersDark.addEventListener('change', app.draw);

app.draw();
void app.follow();

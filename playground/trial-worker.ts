import { FormStore } from '../packages/core/internal.js';
import { readWork } from './reading.js';
import type { Work } from './work.js';

addEventListener('message', ({ data: work }: MessageEvent<Work>) => {
  const { schema, uiSchema, data } = readWork(work).input;
  if (schema === undefined) return postMessage('done');
  const store = new FormStore({ changed() {}, edited() {} });
  store.configure({ schema, uiSchema }, { data, answer: false });
  // The store works only when it is asked.
  void [store.root, store.errors, store.diagnostics];
  postMessage('done');
});

postMessage('ready');

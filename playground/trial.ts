import { LinkError } from './link.js';
import type { Work } from './work.js';

const SECONDS = 8;

/** Opens a stranger's form in a worker first: there, a pattern that backtracks without end can be stopped. */
export async function tryOut(work: Work): Promise<void> {
  const worker = new Worker(new URL('./trial-worker.ts', import.meta.url), { type: 'module' });
  let timer: number | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      const refuse = (message: string) => () => reject(new LinkError(message));
      worker.onerror = refuse('The form in this link could not be opened.');
      worker.onmessage = ({ data }) => {
        if (data === 'done') return resolve();
        worker.postMessage(work);
        const tooSlow = `The form in this link was stopped after ${SECONDS} seconds. It would freeze the page.`;
        timer = window.setTimeout(refuse(tooSlow), SECONDS * 1000);
      };
    });
  } finally {
    clearTimeout(timer);
    worker.terminate();
  }
}

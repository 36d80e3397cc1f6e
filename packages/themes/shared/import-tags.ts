/** The tag prefix of each import that is under way. */
const running: string[] = [];
let restore: () => void;

/**
 * A component defines those that it is built from, too. On a page with its own copy of the design system one of
 * them may be taken, and the import would throw. So while imports run, a second definition is skipped.
 * There is no other way where a component's module defines its tag on import, and nothing exports the bare class.
 */
function skipTakenTags(): () => void {
  const { define } = customElements;
  const lenient: typeof define = (tag, ...rest) => {
    if (!(running.some((prefix) => tag.startsWith(prefix)) && customElements.get(tag)))
      define.call(customElements, tag, ...rest);
  };
  customElements.define = lenient;
  return () => {
    if (customElements.define === lenient) customElements.define = define;
  };
}

async function importTag([tag, load]: [string, () => Promise<unknown>]): Promise<void> {
  if (customElements.get(tag)) return;
  const prefix = tag.slice(0, tag.indexOf('-') + 1);
  if (running.push(prefix) === 1) restore = skipTakenTags();
  await load().finally(() => {
    running.splice(running.indexOf(prefix), 1);
    if (!running.length) restore();
  });
}

/**
 * Makes a theme's loader from the imports that define its tags. A tag that the page has already is left alone,
 * and nothing is imported before the call, so Node never sees these modules.
 */
export const importTags =
  (modules: Readonly<Record<string, () => Promise<unknown>>>) => async (): Promise<unknown> => {
    const imports = Object.entries(modules).map(importTag);
    // One that fails must not end the wait for the others.
    await Promise.allSettled(imports);
    return Promise.all(imports);
  };

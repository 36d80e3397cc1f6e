// Runs in each page. The same for every library: it knows only the DOM.
export function installProbes() {
  const nextPaint = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

  function* inputsIn(root) {
    for (const element of root.querySelectorAll('input, :not(div, span, option, label, select, p, button)')) {
      if (element.localName === 'input') yield element;
      else if (element.shadowRoot) yield* inputsIn(element.shadowRoot);
    }
  }

  const takesText = (input) =>
    input.type === 'text' &&
    !input.readOnly &&
    !input.disabled &&
    !input.role &&
    input.tabIndex >= 0 &&
    !input.inputMode.match(/numeric|decimal/) &&
    input.checkVisibility();
  let latest;

  window.probes = {
    /** Milliseconds until a text input has been painted and the main thread is idle. */
    async mount({ schema, data, properties }) {
      const start = performance.now();
      window.mount(document.querySelector('main'), schema, data, (next) => (latest = next), properties);
      do await nextPaint();
      while (!inputsIn(document).some(takesText) && performance.now() - start < 5000);
      if (!inputsIn(document).some(takesText)) throw new Error('no form');
      await new Promise((done) => requestIdleCallback(done, { timeout: 1000 }));
      return performance.now() - start;
    },

    focus(which) {
      const input =
        which === 'first' ? inputsIn(document).find(takesText) : [...inputsIn(document)].findLast(takesText);
      input.focus();
      input.setSelectionRange(input.value.length, input.value.length);
    },

    focusSearch() {
      const box = inputsIn(document).find(({ type }) => type === 'search');
      box.focus();
      box.select();
    },

    hasHits: () => !!document.querySelector('main > *').shadowRoot.querySelector('[part~=hit]'),

    received: (text) => JSON.stringify(latest ?? '').includes(text),

    /** A screen at a time, as with Page Down, so that all on the way has to be drawn. */
    async scrollToEnd() {
      const page = document.documentElement;
      for (
        let calm = 0;
        calm < 3;
        calm = page.scrollTop + innerHeight >= page.scrollHeight - 2 ? calm + 1 : 0
      ) {
        scrollBy(0, innerHeight);
        await nextPaint();
      }
    },
  };
}

/** The page of `edit`. It has no text from any file; `page.ts` fills it. */
export const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>lit-schema-form</title>
<link rel="icon" href="data:,">
<style>
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif; scroll-padding-block: 7rem 30vh; }
  :root:has([data-view=settings]) { --half: 38rem; scroll-padding-top: 0; }
  body { display: grid; grid-template: auto 1fr auto / minmax(0, 1fr); min-height: 100vh; margin: 0; }
  header, main, #changes { padding: 0.75rem max(1rem, 50% - var(--half, 24rem)); }
  header { position: sticky; top: 0; z-index: 950; display: flex; flex-wrap: wrap; gap: 0.25rem 1rem;
    align-items: center; background: Canvas; border-bottom: 1px solid #8886; }
  h1 { flex: 1; margin: 0; font: 600 1rem ui-monospace, monospace; overflow-wrap: anywhere; }
  p { margin: 0; }
  button { padding: 0.4rem 1.25rem; border: 0; border-radius: 0.25rem; font: inherit; color: #fff;
    background: #0369a1; cursor: pointer; }
  #failure { flex-basis: 100%; color: light-dark(#b91c1c, #fca5a5); }
  #failure:empty, #warnings:empty { display: none; }
  #warnings { margin-bottom: 1rem; white-space: pre-line; color: light-dark(#92400e, #fcd34d); }
  main { padding-block: 1.5rem 4rem; }
  #changes { position: sticky; bottom: 0; z-index: 800; font-size: 0.875rem; background: Canvas; border-top: 1px solid #8886; }
  pre { max-height: 20vh; margin: 0.25rem 0 0; overflow: auto; }
  ins, del { display: block; text-decoration: none; background: #22c55e2e; }
  del { background: #ef44442e; }
</style>
<script type="module" src="bundle/json-schema-form.js"></script>
<script type="module" src="page.js"></script>
<header>
  <h1></h1>
  <p id="status" role="status"></p>
  <button id="save" aria-keyshortcuts="Control+S Meta+S">Save</button>
  <p id="failure" role="alert"></p>
</header>
<main>
  <p id="warnings"></p>
  <json-schema-form defaults="hint" submitButtonText="Save"></json-schema-form>
</main>
<details id="changes" open hidden><summary></summary><pre tabindex="0"></pre></details>
</html>`;

type Sheets = readonly (string | CSSStyleSheet)[] | undefined;

function toSheet(source: string | CSSStyleSheet): CSSStyleSheet {
  if (source instanceof CSSStyleSheet) return source;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(String(source));
  return sheet;
}

/** Adopts the page's styles into the shadow root, after ours. Unlike a `style` element, this needs no CSP exception. */
export function styleAdopter(): (root: ShadowRoot, sources: Sheets) => void {
  let given: Sheets;
  let adopted: CSSStyleSheet[] = [];
  return (root, sources) => {
    if (sources === given) return;
    given = sources;
    const ours = root.adoptedStyleSheets.filter((sheet) => !adopted.includes(sheet));
    adopted = [sources ?? []].flat().map(toSheet);
    root.adoptedStyleSheets = [...ours, ...adopted];
  };
}

import type { CSSResult, CSSResultGroup } from 'lit';
import { baseStyles } from '../frame/styles.js';

type Sheets = readonly (string | CSSStyleSheet)[] | undefined;

function toSheet(source: string | CSSStyleSheet): CSSStyleSheet {
  if (source instanceof CSSStyleSheet) return source;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(String(source));
  return sheet;
}

/** Adopts further styles into the shadow root. Unlike a `style` element, this needs no CSP exception. */
export class AddedStyles {
  #given: Sheets;
  #ofPage: CSSStyleSheet[] = [];
  #ofFeatures: CSSStyleSheet[] = [];

  /** Those of features go between the form's own and the theme's, and the page's go last. */
  update(root: ShadowRoot, features: CSSResultGroup, given: Sheets): void {
    // A test's imitation of the DOM may have none.
    if (!root.adoptedStyleSheets) return;
    const results = new Set(([features] as unknown[]).flat(Infinity) as (CSSResult | CSSStyleSheet)[]);
    const ofFeatures = [...results].flatMap((styles) =>
      'cssText' in styles ? (styles.styleSheet ?? []) : styles,
    );
    if (given === this.#given && ofFeatures.length === this.#ofFeatures.length) return;
    const added = [...this.#ofPage, ...this.#ofFeatures];
    const sheets = root.adoptedStyleSheets.filter((sheet) => !added.includes(sheet));
    if (given !== this.#given) this.#ofPage = [given ?? []].flat().map(toSheet);
    this.#given = given;
    this.#ofFeatures = ofFeatures;
    root.adoptedStyleSheets = [...sheets.toSpliced(baseStyles.length, 0, ...ofFeatures), ...this.#ofPage];
  }
}

import type { Feature } from '../../element/index.js';

const FILLED = ':not([type=checkbox], [type=radio], [type=range], [type=color], [type=file])';

/** What each name of a class map stands for. */
const TARGETS = {
  form: 'form',
  field: '[part~=field]',
  label: '.leaf .label',
  heading: '.label:not(.leaf *)',
  description: '[part~=description], [part~=help], [part~=hint]',
  error: '[part~=error]',
  input: `input${FILLED}`,
  textarea: 'textarea',
  select: 'select',
  checkbox: '[type=checkbox]:not([role=switch])',
  switch: '[role=switch]',
  radio: '[type=radio]:not(.segments *, .stars *)',
  range: '[type=range]',
  option: '.option:not(.segments *, .stars *)',
  switchOption: '[data-widget=switch] > .content .option',
  invalid: ':is(input, textarea, select)[aria-invalid=true]:not(.segments *, .stars *)',
  button: '.button:not([part~=submit])',
  iconButton: '.icon-button',
  submit: '[part~=submit]',
  summary: '[part~=summary]',
  tab: '[part~=tab]',
};

/** Class names, separated by spaces, for each kind of element. */
export type ClassMap = { readonly [Name in keyof typeof TARGETS]?: string };

/**
 * Keeps a class map applied to a shadow root. It watches the DOM, as far fields mount and lists open outside
 * the form's own updates, and so that no template has to know of it.
 */
class ClassMapper {
  #map?: ClassMap | null;
  #rules: [selector: string, classes: string[]][] = [];
  readonly #added = new WeakMap<Element, string[]>();
  readonly #observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') this.#apply(target as Element);
      for (const node of addedNodes) if (node instanceof Element) this.#applyWithin(node, node);
    }
  });

  constructor(readonly root: ShadowRoot) {}

  set(map?: ClassMap | null): void {
    if (map === this.#map) return;
    this.#map = map;
    this.#rules = Object.entries(TARGETS).flatMap(([name, selector]) => {
      const classes = String(map?.[name as keyof ClassMap] ?? '').match(/\S+/g);
      return classes ? [[selector, classes]] : [];
    });
    this.#observer.disconnect();
    this.#applyWithin(this.root);
    if (this.#rules.length)
      this.#observer.observe(this.root, {
        subtree: true,
        childList: true,
        attributeFilter: ['class', 'aria-invalid'],
      });
  }

  #applyWithin(parent: ParentNode, ...more: Element[]): void {
    for (const element of [...more, ...parent.querySelectorAll('*')]) this.#apply(element);
  }

  /** Writes only what differs, since each write is reported again. */
  #apply(element: Element): void {
    const { classList } = element;
    const wanted = this.#rules.flatMap(([selector, classes]) => (element.matches(selector) ? classes : []));
    const before = this.#added.get(element) ?? [];
    const added = wanted.filter((name) => before.includes(name) || !classList.contains(name));
    this.#added.set(element, added);
    for (const name of [...before, ...added]) classList.toggle(name, added.includes(name));
  }
}

const feature: Feature = {
  attach({ element }) {
    const mapper = new ClassMapper(element.renderRoot as ShadowRoot);
    return { hostUpdated: () => mapper.set(Reflect.get(element, 'classMap')) };
  },
};
export default feature;

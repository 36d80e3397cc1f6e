// Small pieces that the views share.
import { html, nothing } from 'lit';

const ICONS = {
  open: 'M12 15V4m-4 4 4-4 4 4M5 14v5h14v-5',
  code: 'm8 7-5 5 5 5m8-10 5 5-5 5M13.5 5l-3 14',
  link: 'M10 14a4 4 0 0 0 6 0l3-3a4.2 4.2 0 0 0-6-6l-1 1m2 4a4 4 0 0 0-6 0l-3 3a4.2 4.2 0 0 0 6 6l1-1',
  moon: 'M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z',
  plus: 'M12 5v14M5 12h14',
  close: 'm6 6 12 12M18 6 6 18',
};

export const icon = (name: keyof typeof ICONS) =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;

export const valueOf = (event: Event): string => (event.target as HTMLSelectElement).value;

type Choices = readonly (readonly [value: string, text: string])[];

export const options = (choices: Choices, chosen: string) =>
  choices.map(([value, text]) => html`<option value=${value} .selected=${value === chosen}>${text}</option>`);

export const select = (label: string, choices: Choices, chosen: string, choose: (value: string) => void) =>
  html`<label class="select">
    <span>${label}</span>
    <select name=${label.toLowerCase()} @change=${(event: Event) => choose(valueOf(event))}>
      ${options(choices, chosen)}
    </select>
  </label>`;

export const badge = (count: number, tone: string) =>
  count ? html` <span class="badge ${tone}">${count > 999 ? '999+' : count}</span>` : nothing;

interface Tabs<Id> {
  /** The panel's id, and the start of each tab's. */
  readonly id: string;
  readonly label: string;
  readonly tabs: readonly (readonly [id: Id, content: unknown])[];
  readonly chosen: Id;
  choose(id: Id): void;
}

/** One stop for Tab; the arrow keys, Home and End choose. */
export function tabList<Id extends string>({ id, label, tabs, chosen, choose }: Tabs<Id>) {
  const onKey = (event: KeyboardEvent): void => {
    const at = tabs.findIndex(([tab]) => tab === chosen);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const [next] = tabs.at(to)!;
    choose(next);
    document.getElementById(`${id}-${next}`)?.focus();
  };
  return html`<div class="tabs" role="tablist" aria-label=${label} @keydown=${onKey}>
    ${tabs.map(
      ([tab, content]) =>
        html`<button
          role="tab"
          id="${id}-${tab}"
          aria-controls=${id}
          aria-selected=${tab === chosen}
          tabindex=${tab === chosen ? 0 : -1}
          @click=${() => choose(tab)}
        >
          ${content}
        </button>`,
    )}
  </div>`;
}

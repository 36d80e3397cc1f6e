export const PANES = ['schema', 'ui', 'data'] as const;
export type Pane = (typeof PANES)[number];

export const PANE_NAMES: Readonly<Record<Pane, string>> = { schema: 'Schema', ui: 'UI schema', data: 'Data' };

export type Texts = Readonly<Record<Pane, string>>;

export const NO_TEXTS: Texts = { schema: '', ui: '', data: '' };

/** One form as the person left it. */
export interface Work {
  /** An example's id, or a made-up one for the person's own form. */
  readonly id: string;
  readonly name: string;
  readonly texts: Texts;
  /** The OpenAPI operation or MCP tool, where the document has several. */
  readonly operation?: string;
  /** For each text that cannot be read now, the last one that could. */
  readonly lastGood?: Partial<Texts>;
}

export function newWork(name: string, texts: Partial<Texts>, operation?: string): Work {
  const id = `own-${Date.now().toString(36)}${Math.random().toString(36).slice(2, 6)}`;
  return { id, name, texts: { ...NO_TEXTS, ...texts }, operation };
}

export const isOwn = ({ id }: Work): boolean => id.startsWith('own-');

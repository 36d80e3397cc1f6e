export const THEMES = {
  shoelace: 'Shoelace',
  webawesome: 'Web Awesome',
  material: 'Material',
  carbon: 'Carbon',
  wired: 'Wired',
  system: 'Plain HTML',
};

export const LANGUAGES = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
  pt: 'Português',
  ar: 'العربية',
  ja: '日本語',
  zh: '中文',
};

export const VALIDATORS = { own: 'Built in', ajv: 'AJV' };

export const VIEWS = { auto: 'As the example', form: 'Form', settings: 'Settings' };

const CHOICES = {
  theme: Object.keys(THEMES),
  lang: Object.keys(LANGUAGES),
  validator: Object.keys(VALIDATORS),
  mode: ['edit', 'read'],
  view: Object.keys(VIEWS),
  scheme: ['auto', 'light', 'dark'],
};

export interface Settings {
  readonly theme: keyof typeof THEMES;
  readonly lang: keyof typeof LANGUAGES;
  readonly validator: keyof typeof VALIDATORS;
  readonly mode: 'edit' | 'read';
  readonly view: keyof typeof VIEWS;
  readonly scheme: 'auto' | 'light' | 'dark';
}

/** Each setting as given if it is one of its choices, and else the first of those. */
export function settingsFrom(given: Partial<Record<keyof Settings, unknown>>): Settings {
  const entries = Object.entries(CHOICES).map(([name, choices]) => [
    name,
    choices.find((choice) => choice === given[name as keyof Settings]) ?? choices[0],
  ]);
  return Object.fromEntries(entries) as Settings;
}

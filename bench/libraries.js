/** By page. `look` says which libraries are like each other; a floor is the same controls in Lit, with no logic. */
export const LIBRARIES = {
  ours: { name: 'Ours', look: 'designed', role: 'own' },
  jsfe: { name: 'JSFE', look: 'designed', role: 'peer' },
  'rjsf-mui': { name: 'RJSF MUI', look: 'designed', role: 'peer' },
  'jsonforms-mui': { name: 'JSON Forms Material', look: 'designed', role: 'peer' },
  'floor-shoelace': { name: 'Shoelace floor', look: 'designed', role: 'floor' },
  system: { name: 'Ours, /system', look: 'plain', role: 'own' },
  rjsf: { name: 'RJSF', look: 'plain', role: 'peer' },
  jsonforms: { name: 'JSON Forms', look: 'plain', role: 'peer' },
  sjsf: { name: 'svelte-jsonschema-form', look: 'plain', role: 'peer' },
  'floor-plain': { name: 'Plain floor', look: 'plain', role: 'floor' },
};

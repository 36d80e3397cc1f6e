/** Only a server's form has this. */
export const WORDS = { 'rows.showAll': 'Show all', 'rows.showAllOf': 'Show all of {label}' };

/** Whether `text` is in the named format. A format that is not known accepts any text. */
export function matchesFormat(format: string, text: string): boolean {
  return format !== 'email' || text.includes('@');
}

import { findRoundedNumber, reasonOf, type Diagnostic } from '../../core/internal.js';
import type { FormHost } from '../form-host.js';

const idOf = ({ code, schemaPointer, message }: Diagnostic): string =>
  `${code}\n${schemaPointer}\n${message}`;

/** Collects the faults that only the element can know, and tells the page of each fault once. */
export class Diagnostics {
  readonly #own = new Map<string, Diagnostic>();
  #told = new Set<string>();
  #hasWarned = false;

  constructor(readonly host: FormHost) {}

  get own(): Diagnostic[] {
    return [...this.#own.values()];
  }

  /** Sets or withdraws the fault of one source, such as a property or a field's widget. */
  set(source: string, fault?: Diagnostic): void {
    if (fault) this.#own.set(source, fault);
    else this.#own.delete(source);
  }

  /** Reads an attribute's JSON. Malformed text gives no value and a fault. */
  parse(attribute: string, text: string): { value?: unknown; fault?: Diagnostic } {
    const fault = (code: string, problem: string): Diagnostic => ({
      code,
      severity: 'error',
      schemaPointer: '',
      message: `The “${attribute}” attribute ${problem}`,
    });
    if (!text.trim()) return {};
    try {
      const value: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
      const rounded = attribute === 'data' && findRoundedNumber(text);
      return {
        value,
        fault: rounded
          ? fault(
              'rounded-number',
              `holds ${rounded}, which JavaScript cannot store exactly. Write it as a string.`,
            )
          : undefined,
      };
    } catch (cause) {
      return { fault: fault('invalid-json', `is not valid JSON: ${reasonOf(cause)}`) };
    }
  }

  tell(all: readonly Diagnostic[]): void {
    const before = this.#told;
    this.#told = new Set(all.map(idOf));
    const news = all.filter((fault) => !before.has(idOf(fault)));
    for (const fault of news) this.host.emit('diagnostic', fault);
    const broken = news.filter(({ severity }) => severity === 'error');
    if (!broken.length || this.#hasWarned) return;
    this.#hasWarned = true;
    const lines = broken
      .slice(0, 10)
      .map(({ schemaPointer, message }) => `${schemaPointer} ${message}`.trim());
    console.warn([`<${this.host.element.localName}> cannot show all of its schema:`, ...lines].join('\n'));
  }
}

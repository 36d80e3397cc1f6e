import type { FormHost } from '../form-host.js';
import type { Commands } from './commands.js';

/** Takes a form over from the markup that a server rendered into the element's shadow root. */
export class Takeover {
  constructor(
    readonly host: FormHost,
    readonly commands: Commands,
  ) {}

  /** To be called before Lit makes its render root. */
  begin(): void {}
}

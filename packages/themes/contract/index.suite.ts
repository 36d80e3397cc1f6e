import { accessibility } from './accessibility.suite.js';
import { autofill } from './autofill.suite.js';
import { changing } from './changing.suite.js';
import { errors } from './errors.suite.js';
import { files } from './files.suite.js';
import { formats } from './formats.suite.js';
import { hooks } from './hooks.suite.js';
import { keyboard } from './keyboard.suite.js';
import { locks } from './locks.suite.js';
import { logic } from './logic.suite.js';
import { markup } from './markup.suite.js';
import { popUps } from './pop-ups.suite.js';
import { settingsView } from './settings.suite.js';
import { state } from './state.suite.js';
import { time } from './time.suite.js';
import { widgets } from './widgets.suite.js';

/** What every theme must do. How a design system's controls are worked is in `test/support/controls.ts`. */
export function themeContract(tag: string) {
  for (const suite of [
    widgets,
    files,
    time,
    state,
    changing,
    logic,
    formats,
    locks,
    errors,
    hooks,
    keyboard,
    popUps,
    autofill,
    accessibility,
    markup,
    settingsView,
  ])
    describe(`<${tag}>: ${suite.name}`, () => suite(tag));
}

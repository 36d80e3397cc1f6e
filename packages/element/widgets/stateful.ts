import { AsyncDirective } from 'lit/async-directive.js';
import type { View } from '../types.js';

/** A widget with state of its own that is no part of the form's, such as an open list. */
export abstract class StatefulWidget<F> extends AsyncDirective {
  protected field!: F;
  protected view!: View;

  render(field: F, view: View): unknown {
    this.field = field;
    this.view = view;
    return this.draw();
  }

  protected abstract draw(): unknown;

  protected redraw(): void {
    if (this.isConnected) this.setValue(this.draw());
  }
}

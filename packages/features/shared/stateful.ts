import { AsyncDirective } from 'lit/async-directive.js';
import type { FormView } from '../../element/kit/index.js';

/** A widget with state of its own that is no part of the form's, such as an open list. */
export abstract class StatefulWidget<F> extends AsyncDirective {
  protected field!: F;
  protected view!: FormView;

  render(field: F, view: FormView): unknown {
    this.field = field;
    this.view = view;
    return this.draw();
  }

  protected abstract draw(): unknown;

  protected redraw(): void {
    if (this.isConnected) this.setValue(this.draw());
  }
}

import { nothing } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';
import { popUp } from '../../element/pop-up.js';

class OpenList extends Directive {
  render(_isOpen: boolean): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [isOpen]: [boolean]): unknown {
    popUp(element as HTMLElement, element.parentElement as Element, isOpen);
    return nothing;
  }
}

/** Goes on the list of a combobox, after its `hidden`. */
export const openList = directive(OpenList);

// All that the theme touches of Shoelace beyond its documented API. `private-parts.test.ts` fails when one changes.

/** Private members of `sl-select`. */
export interface PrivateSelect {
  /** Ends its listening to the document. */
  removeOpenListeners(): void;
  /** Reads its options, and shows the label of the selected one. */
  handleDefaultSlotChange(): void;
}

/** Selectors for what lies in the components' shadow roots. */
export const INSIDE = {
  /** What assistive technology sees of a control. In `sl-input` the kit reads this native input too. */
  exposed: '[role=radiogroup], [role=slider], input, textarea',
  /** The marks of a checkbox, an option and a radio button, which load by `name`. */
  icon: 'sl-icon',
  /** The live region of `sl-radio-group`. */
  error: '#error-message',
};

// Besides these, templates set the state `checked` of `sl-radio` and `sl-radio-button`, so that the first drawing
// has it, and `tokens.ts` reads the declarations in the text of the light theme.

/** What may be used though a supported browser lacks it: the feature, and the files that do without it. */
const OPTIONAL = [
  // There is no mouse on a phone, and no forced colours in Safari.
  [/properties\.(cursor|resize|forced-color-adjust)\b/],
  // The next font of the list stands in.
  [/font-family\.ui-monospace/],
  // A little polish is lost: on paper, in a scroll bar, in where a text of the other direction starts.
  [/properties\.(break-after|print-color-adjust|scrollbar-width|text-align\.match-parent)/],
  // They save work, or hold a size until it is measured.
  [/contain-intrinsic-|content-visibility/, /(mounting\/|settings\/|layout-)styles/],
  // A browser without it anchors no scrolling, so there is nothing to turn off.
  [/properties\.overflow-anchor/],
  // Clear stands at the end of its line, and a closed group prints closed.
  [/anchor|details-content|content-visibility/, /field-styles/],
  // These ask first, and have another way.
  [/popover/i, /element\/pop-up|shoelace\/select/],
  [/requestIdleCallback/, /mounting\//],
  [/ariaDescribedByElements/, /inner-control/],
  // `tokenDefaults` adds the light colour for a browser without it.
  [/light-dark/, /(kit|webawesome)\/tokens/],
  // A text of the `edit` command's page keeps the page's colour.
  [/light-dark/, /cli\/edit\/markup/],
];

export const isOptional = (feature, file) =>
  OPTIONAL.some(([features, files = /./]) => features.test(feature) && files.test(file));

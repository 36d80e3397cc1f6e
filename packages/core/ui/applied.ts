import type { Resolved } from '../shape/resolve.js';
import type { Shape } from '../shape/shape.js';
import { mergeUi, pairCache } from './merge.js';
import type { UiNode } from './types.js';

/** A value's UI schema over those that the root gives to its references. */
export function withDefinitions({ parts }: Shape, { definitions }: UiNode, ui?: UiNode): UiNode | undefined {
  if (!definitions) return ui;
  const references = parts.flatMap(({ rules }) => rules.references ?? []);
  return references.reduce((over, { text }) => mergeUi(definitions.get(text), over), ui);
}

/** A branch's title names its option in the chooser, and the parent's widget is the chooser's. */
const withBranch = pairCache((parent: UiNode, branch: UiNode): UiNode => {
  const { title: _, ...options } = branch.options;
  return mergeUi(parent, { ...branch, options }) ?? parent;
});

/** A value's UI schema with those of the branches in force. */
export function withBranches({ picks }: Resolved, outer?: UiNode): UiNode | undefined {
  let ui = outer;
  for (const [union, alternative] of ui ? picks : []) {
    const branch = ui?.branch?.(union.keyword, union.alternatives.indexOf(alternative));
    if (ui && branch) ui = withBranch(ui, branch);
  }
  return ui;
}

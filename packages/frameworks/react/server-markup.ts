import * as React from 'react';
import { MARKUP_RENDERER, type MarkupRenderer, type PostedState } from '../../core/post/index.js';
import type { Action } from './action.js';

interface Given {
  readonly schema?: unknown;
  readonly action?: string | Action;
  readonly method?: string;
  readonly name?: string;
  readonly nonce?: string;
  readonly posted?: PostedState;
}

const SPELLINGS: Readonly<Record<string, string | undefined>> = {
  'accept-charset': 'acceptCharset',
  autocomplete: 'autoComplete',
  enctype: 'encType',
};

/**
 * The form as a declarative shadow root, where the server has imported `lit-schema-form/server`. A browser's parser
 * takes the `template` out of the tree, so React hydrates without it.
 */
export function serverMarkup({ action, posted, nonce, ...options }: Given): React.ReactElement | null {
  const render = Reflect.get(globalThis, MARKUP_RENDERER) as MarkupRenderer | undefined;
  // With a name it is a control of the page's own form, which takes a script.
  if (!render || options.schema == null || options.name) return null;
  const answer = render(options, posted);
  // React 18 has no `use`, and so cannot wait.
  const use = Reflect.get(React, 'use') as typeof React.use | undefined;
  const markup = answer instanceof Promise ? use?.(answer) : answer;
  if (!markup) return null;
  const { css, attributes, content } = markup;
  const { method, enctype, target, novalidate: _, ...others } = attributes;
  // React chooses how to post to a function. With nowhere to go, `dialog` makes an early submit do nothing.
  const posting =
    typeof action === 'function'
      ? {}
      : { method: action === undefined && !options.method ? 'dialog' : method, enctype, target };
  const spelt = Object.entries({ ...others, ...posting }).map(([name, text]) => [
    SPELLINGS[name] ?? name,
    text,
  ]);
  return React.createElement(
    'template',
    { shadowrootmode: 'open' },
    React.createElement('style', { nonce, dangerouslySetInnerHTML: { __html: css } }),
    // React's own, so that it adds what leads a post to a Server Action.
    React.createElement('form', {
      ...Object.fromEntries(spelt),
      action,
      noValidate: true,
      dangerouslySetInnerHTML: { __html: content },
    }),
  );
}

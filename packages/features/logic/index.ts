import { css } from 'lit';
import type { Feature, FeatureController, FormHost } from '../../element/kit/index.js';
import { Engine } from './engine.js';
import { faultsOf } from './faults.js';
import { status } from './status.js';

const styles = css`
  .progress,
  .uploading,
  [part~='status'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125rem 0.5rem;
    align-items: center;
  }
  [part~='status'] {
    color: var(--_muted);
    font-size: 0.875rem;
  }
  [part~='status'] > .failed {
    color: var(--_danger);
  }
  .progress > .button,
  .uploading {
    margin-block-start: 0.25rem;
  }
  .uploading > progress {
    flex: 1 1 6rem;
    accent-color: var(--_accent);
  }
`;

function attach(host: FormHost): FeatureController {
  let engine: Engine | undefined;
  let reported = 0;
  const start = (): void => {
    const store = host.store();
    if (!store || engine) return;
    engine = new Engine(store, 'edit');
    store.amend();
  };
  start();
  return {
    hostUpdate: start,
    hostUpdated() {
      if (!engine) return;
      const { config, dataState } = engine.store;
      const faults = faultsOf(config.logic, dataState.edited, engine.cyclic);
      for (let index = 0; index < Math.max(reported, faults.length); index++)
        host.report(`logic ${index}`, faults[index]);
      reported = faults.length;
    },
  };
}

const feature: Feature = { styles, hooks: { status }, attach };
export default feature;

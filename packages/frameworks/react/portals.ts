import * as React from 'react';
import { createPortal } from 'react-dom';
import type { FieldProps } from '../shared/field-props.js';
import type { Outlet } from '../shared/outlet.js';
import type { Signal } from '../shared/signal.js';

export type FieldComponent = React.ComponentType<FieldProps>;
type OutletProps = { readonly outlet: Outlet<FieldComponent> };

/** The outlet around a component, for an adapter that needs more than the two props. */
export const OutletContext = React.createContext<Outlet<FieldComponent> | undefined>(undefined);

const useSignal = <T>({ subscribe, get }: Signal<T>): T => React.useSyncExternalStore(subscribe, get, get);

function Drawn({ outlet }: OutletProps): React.ReactElement {
  const { component, props } = useSignal(outlet.drawing);
  React.useLayoutEffect(() => outlet.onDrawn(), [outlet]);
  return React.createElement(component, props);
}

class Guarded extends React.PureComponent<OutletProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): object {
    return { hasFailed: true };
  }

  override componentDidCatch(cause: unknown): void {
    this.props.outlet.fail(cause);
  }

  override render(): React.ReactNode {
    const { outlet } = this.props;
    if (this.state.hasFailed) return null;
    // A component that is still loading must not take the whole form off the screen.
    const content = React.createElement(React.Suspense, null, React.createElement(Drawn, { outlet }));
    return createPortal(
      React.createElement(OutletContext.Provider, { value: outlet }, content),
      outlet.holder,
    );
  }
}

/**
 * Each component in a portal of its own. React then listens at the holder, so a handler can cancel Enter
 * before the form sees it.
 */
export const Portals = React.memo(function Portals({
  outlets,
}: {
  outlets: Signal<readonly Outlet<FieldComponent>[]>;
}) {
  return useSignal(outlets).map((outlet) => React.createElement(Guarded, { key: outlet.id, outlet }));
});

import {
  defineComponent,
  h,
  onErrorCaptured,
  onMounted,
  onScopeDispose,
  shallowRef,
  Teleport,
  type Component,
  type ShallowRef,
} from 'vue';
import type { Outlet } from '../shared/outlet.js';
import type { Signal } from '../shared/signal.js';

function useSignal<T>(signal: Signal<T>): ShallowRef<T> {
  const state: ShallowRef<T> = shallowRef(signal.value);
  onScopeDispose(signal.subscribe((value) => (state.value = value)));
  return state;
}

/** An error in these leaves nothing on the screen. One in a handler or a watcher is the app's, as anywhere. */
const IS_FATAL = /^(setup function|render function|async component loader)$|#runtime-(0|1|13)$/;

const OneOutlet = defineComponent(
  ({ outlet }: { outlet: Outlet<Component> }) => {
    const drawing = useSignal(outlet.drawing);
    onMounted(() => outlet.onDrawn());
    onErrorCaptured((cause, _instance, place) => {
      if (!IS_FATAL.test(place)) return true;
      outlet.fail(cause);
      return false;
    });
    return () => h(Teleport, { to: outlet.holder }, [h(drawing.value.component, { ...drawing.value.props })]);
  },
  { props: ['outlet'] },
);

export const AllOutlets = defineComponent(
  ({ outlets }: { outlets: Signal<readonly Outlet<Component>[]> }) => {
    const shown = useSignal(outlets);
    return () => shown.value.map((outlet) => h(OneOutlet, { key: outlet.id, outlet }));
  },
  { props: ['outlets'] },
);

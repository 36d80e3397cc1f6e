const PATIENCE_MS = 5000;

export function nextFrame() {
  return new Promise<void>((resolve) => requestAnimationFrame(() => resolve()));
}

/** Resolves with the first truthy result of `look`. `what` completes "Gave up waiting for …". */
export async function until<T>(look: () => T, what = String(look)): Promise<NonNullable<T>> {
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    const result = look();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await nextFrame();
  }
}

type Component = Element & { updateComplete?: Promise<unknown>; isUpdatePending?: boolean };

/** Resolves when a component and those in its shadow root have drawn their latest state. */
export async function settled(host: Component) {
  for (;;) {
    await host.updateComplete;
    const inner = [...(host.shadowRoot?.querySelectorAll<Component>('*') ?? [])];
    const pending = [host, ...inner].filter((component) => component.isUpdatePending);
    if (pending.length === 0) return;
    await Promise.all(pending.map((component) => component.updateComplete));
  }
}

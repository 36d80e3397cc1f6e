<svelte:options runes />

<script>
  import { getAllContexts, mount, unmount, untrack } from 'svelte';
  import { Binding, splitProps } from '../shared/binding.js';
  import Outlet from './Outlet.svelte';

  let { data = $bindable(), step = $bindable(), element = $bindable(), components, children, ondata, onstep, ...others } =
    $props();

  const binding = new Binding();
  const context = getAllContexts();
  const split = $derived(splitProps({ ...others, data, step }));

  $effect(() => {
    const given = [element, split.properties, components && { ...components }];
    untrack(() => binding.update(...given));
  });

  // After a change in place the object is the same, and the element reads it again when it is set.
  const current = $derived(data);
  let seen;
  $effect(() => {
    $state.snapshot(current);
    if (current && current === seen) untrack(() => (element.data = current));
    seen = current;
  });

  // Each is mounted in its holder, where Svelte then listens, so a handler can cancel Enter before the form sees it.
  $effect(() => {
    const mounted = new Map();
    function show(outlets) {
      const wanted = new Set(outlets);
      for (const [outlet, instance] of mounted) if (!wanted.has(outlet) && mounted.delete(outlet)) unmount(instance);
      for (const outlet of outlets)
        if (!mounted.has(outlet)) mounted.set(outlet, mount(Outlet, { target: outlet.holder, props: { outlet }, context }));
    }
    const stop = binding.outlets.subscribe(show);
    return () => {
      stop();
      show([]);
    };
  });

  function onData(event) {
    ondata?.(event);
    if (event.target === element && !event.defaultPrevented) data = element.data;
  }

  function onStep(event) {
    onstep?.(event);
    if (event.target === element) step = event.detail.index;
  }
</script>

<json-schema-form bind:this={element} {...split.rest} ondata={onData} onstep={onStep}
  >{@render children?.()}</json-schema-form
>

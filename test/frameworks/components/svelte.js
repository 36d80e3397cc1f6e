import { flushSync, mount } from 'svelte';
import App from './App.svelte';

export const show = (target, props) => flushSync(() => mount(App, { target, props }));

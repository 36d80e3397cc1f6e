import type { Devices } from './hands.js';

declare function useDevice(name: keyof Devices, ...args: unknown[]): Promise<void>;

/** The page's side of `exposeDevices` in `puppeteer.ts`. */
export const devices: Devices = {
  down: (key) => useDevice('down', key),
  up: (key) => useDevice('up', key),
  type: (text) => useDevice('type', text),
  click: (x, y) => useDevice('click', x, y),
};

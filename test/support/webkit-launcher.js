import { launchWebKit } from './webkit.js';

/** A launcher for the test runner. Each test file gets a browser of its own. */
export function webKitLauncher() {
  const sessions = new Map();
  const stopSession = async (id) => {
    sessions.get(id)?.close();
    sessions.delete(id);
    return {};
  };
  return {
    name: 'WebKit',
    type: 'webkit',
    async startSession(id, url) {
      const browser = await launchWebKit();
      sessions.set(id, { ...browser, url });
      await browser.send('url', { url });
    },
    stopSession,
    stop: () => Promise.all([...sessions.keys()].map(stopSession)),
    isActive: (id) => sessions.has(id),
    getBrowserUrl: (id) => sessions.get(id)?.url,
    devicesOf: (id) => sessions.get(id).devices,
  };
}

/** The runner's own commands for keys and clicks do not know this launcher. */
export const webKitDevices = {
  name: 'webkit-devices',
  async executeCommand({ command, payload, session }) {
    if (command !== 'webkit-device') return undefined;
    await session.browser.devicesOf(session.id)[payload.name](...payload.args);
    return true;
  },
};

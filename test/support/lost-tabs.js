import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';

const isLostTab = ({ errors }) =>
  errors.length === 1 && /the browser disconnected|tests did not start/.test(errors[0].message);

const engineOf = ({ name }) => /firefox|webkit/.exec(name.toLowerCase())?.[0] ?? 'chromium';

/** A reporter that tells `scripts/test-browser.js` when the only failures are tabs that a browser lost. */
export const lostTabs = {
  onTestRunFinished({ sessions }) {
    const failed = sessions.filter(({ passed }) => !passed);
    if (process.env.LOST_TABS && failed.every(isLostTab))
      writeFileSync(
        process.env.LOST_TABS,
        JSON.stringify(failed.map(({ browser, testFile }) => [engineOf(browser), relative('.', testFile)])),
      );
  },
};

/** Gives each test file a new tab: Firefox crashes more often in one that has run other files. */
export function withNewTabs(launcher) {
  const stopSession = launcher.stopSession.bind(launcher);
  launcher.stopSession = async (id) => {
    const result = await stopSession(id);
    for (const { puppeteerPage } of launcher.inactivePages.splice(0))
      await puppeteerPage.close().catch(() => {});
    return result;
  };
  return launcher;
}

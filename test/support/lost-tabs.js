import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';

const isLostTab = ({ browser, errors }) =>
  /firefox|webkit/i.test(browser.name) &&
  errors.length === 1 &&
  /the browser disconnected|tests did not start/.test(errors[0].message);

/** A reporter that tells `scripts/test-browser.js` when the only failures are tabs that Firefox or WebKit lost. */
export const lostTabs = {
  onTestRunFinished({ sessions }) {
    const failed = sessions.filter(({ passed }) => !passed);
    if (process.env.LOST_TABS && failed.every(isLostTab))
      writeFileSync(
        process.env.LOST_TABS,
        JSON.stringify(failed.map(({ testFile }) => relative('.', testFile))),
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

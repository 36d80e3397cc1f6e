const port = Number(process.env.PORT ?? 4173);

export default {
  testDir: 'tests/playwright',
  webServer: { command: `vite preview --host 127.0.0.1 --port ${port}`, url: `http://127.0.0.1:${port}` },
  // Without CHROME_PATH it takes the browser of `npx playwright install`.
  use: { baseURL: `http://127.0.0.1:${port}`, launchOptions: { executablePath: process.env.CHROME_PATH } },
};

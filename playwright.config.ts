import { defineConfig } from '@playwright/test';
import { findBrowser } from './e2e/browser';

const port = Number(process.env.ESPALIER_TEST_PORT ?? 4718);
const origin = `http://127.0.0.1:${port}`;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: `${origin}/`,
    // The welcome has been dismissed, so a test starts in the English sample. first-visit.spec.ts sets this aside.
    storageState: { cookies: [], origins: [{ origin, localStorage: [{ name: 'espalier.welcome', value: '{}' }] }] },
    viewport: { width: 1440, height: 900 },
    actionTimeout: 15_000,
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: await findBrowser(),
  },
  webServer: { command: `node bin/espalier.js --port ${port} --no-open`, port },
});

import { AxeBuilder } from '@axe-core/playwright';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../tools/chromium';

export const WIDE = { width: 1280, height: 900 };
export const NARROW = { width: 375, height: 740 };

export interface Visit extends BrowserContextOptions {
  /** Console errors that the test means to cause, such as Chromium's line for a 401. */
  expectedErrors?: RegExp;
}

/**
 * One Chromium for a file of tests. Each `visit` has a context of its own, which is closed after
 * the test. The test fails on a console error, an alert, or a request beyond the page's origin.
 */
export function useBrowser(): (url: string, options?: Visit) => Promise<Page> {
  let browser: Browser;
  const faults: string[] = [];
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());
  afterEach(async () => {
    const seen = faults.slice();
    await Promise.all(browser.contexts().map((context) => context.close()));
    faults.length = 0;
    expect(seen).toEqual([]);
  });

  return async (url, { expectedErrors, ...options } = {}) => {
    const context = await browser.newContext({ viewport: WIDE, ...options });
    const { protocol, origin, pathname } = new URL(url);
    const isOutside = (asked: URL) =>
      !['data:', 'blob:'].includes(asked.protocol) &&
      (protocol === 'file:' ? asked.pathname !== pathname : asked.origin !== origin);
    await context.route(isOutside, (route) => {
      faults.push(`Outside request: ${route.request().url()}`);
      return route.abort();
    });
    context.on('weberror', (thrown) => faults.push(`Uncaught: ${thrown.error().stack}`));
    context.on('console', (message) => {
      if (message.type() === 'error' && !expectedErrors?.test(message.text())) {
        faults.push(`Console: ${message.text()}`);
      }
    });
    context.on('dialog', (dialog) => {
      if (dialog.type() === 'alert') faults.push(`Alert: ${dialog.message()}`);
      return dialog.accept();
    });
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}

/** No violation of any of axe's rules, and nothing that makes the page scroll sideways. */
export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
  expect(found).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow, 'pixels beyond the side of the screen').toBeLessThanOrEqual(0);
}

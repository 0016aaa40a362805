import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';

/** Were it taken for HTML, the test would fail on an alert or on a refused script. */
export const HTML_NAME = '<img src=x onerror=alert(1)>';

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });

export const link = (within: Page | Locator, name: string) =>
  within.getByRole('link', { name, exact: true });

/** The bytes that a click downloads. */
export async function saved(page: Page, control: Locator): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFile(await download.path());
}

export async function chooseFiles(
  page: Page,
  control: Locator,
  files: Record<string, string | Buffer>,
) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), control.click()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(content),
    })),
  );
}

export async function dropFiles(target: Locator, files: Record<string, string>) {
  const dataTransfer = await target.page().evaluateHandle((entries) => {
    const dragged = new DataTransfer();
    for (const [name, text] of entries) dragged.items.add(new File([text], name));
    return dragged;
  }, Object.entries(files));
  await target.dispatchEvent('drop', { dataTransfer });
}

/** Types over all that an editor holds. */
export async function retype(page: Page, file: string, text: string) {
  await page.getByRole('textbox', { name: file }).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

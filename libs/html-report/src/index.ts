import { createRequire } from 'node:module';
import type { Subject } from './subject';

export type { Subject };

/** Beside the bundle that uses it. */
export const HTML_REPORT_FILE = 'html-report.cjs';

/** React and the views are loaded only now, so that no other work waits for them. */
export function htmlReport(subject: Subject): string {
  const part = createRequire(import.meta.url)(`./${HTML_REPORT_FILE}`) as typeof import('./part');
  return part.htmlOf(subject);
}

// The entry of html-report.cjs, which libs/bundling builds with the browser's files inside it.
import { type Assets, htmlDocument } from './document';
import type { Subject } from './subject';

declare const BROWSER_ASSETS: Assets;

export const htmlOf = (subject: Subject): string => htmlDocument(subject, BROWSER_ASSETS);

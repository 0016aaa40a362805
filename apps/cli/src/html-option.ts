import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { htmlReport, type Subject } from '@clearfall/html-report';
import { Option } from 'commander';
import { saveFile } from './output';

export function htmlOption(): Option {
  return new Option('--html <file>', 'also write a report with charts, as one offline HTML file');
}

/** Writes the file, if one was asked for. Gives the line that ends a summary by saying where. */
export function saveHtml(subject: Subject, file: string | undefined): string {
  if (file === undefined) return '';
  saveFile(file, htmlReport(subject));
  return `\nThe report is in ${pathToFileURL(resolve(file)).href}\n`;
}

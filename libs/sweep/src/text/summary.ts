import type { JobReport } from '@clearfall/contracts';
import { Page, type TextStyle } from '@clearfall/report';
import { writePaths } from './paths';
import { writeReverse } from './reverse';
import { writeSweep } from './sweep';

/** For a terminal. */
export function summariseJob(report: JobReport, style?: TextStyle): string {
  const page = new Page(style);
  if (report.kind === 'sweep') writeSweep(page, report);
  else if (report.kind === 'reverse') writeReverse(page, report);
  else writePaths(page, report);
  if (report.notes.length > 0) page.heading('Notes');
  for (const note of report.notes) page.paragraph(note, { indent: 2 });
  return page.toString();
}

import type { Report } from '@clearfall/contracts';
import { counted, departures, rulebookName } from '@clearfall/wording';
import { Page, type TextStyle } from './page';
import { writeDays } from './summary-days';
import { writeLayers } from './summary-layers';
import { writeCloseOutValues, writePayers, writeTearUps } from './summary-parties';

const MOST_NOTES = 8;

function writeOutcome(page: Page, { name, rules, input, timeline, outcome }: Report): void {
  if (name) page.paragraph(name, { tone: 'heading' });
  const sizes = input ? [counted(input.members, 'member'), counted(input.accounts, 'account')] : [];
  const facts = [rulebookName(rules.rulebook), ...sizes, counted(timeline.length, 'cycle')];
  page.paragraph(facts.join(' · '), { tone: 'dim' });
  for (const text of departures(rules)) page.paragraph(text, { tone: 'yellow' });
  page.line();
  page.paragraph(outcome.sentence, { tone: 'bold' });
}

function writeNotes(page: Page, notes: readonly string[]): void {
  if (notes.length === 0) return;
  page.heading('About the input');
  for (const note of notes.slice(0, MOST_NOTES)) page.paragraph(note, { indent: 2, margin: '' });
  if (notes.length > MOST_NOTES) {
    page.line([`  and ${counted(notes.length - MOST_NOTES, 'more note')}, in --json`, 'dim']);
  }
}

/** The report at a glance, with rounded amounts. */
export function summarise(report: Report, style?: TextStyle): string {
  const page = new Page(style);
  writeOutcome(page, report);
  writeLayers(page, report);
  writePayers(page, report);
  writeTearUps(page, report);
  writeCloseOutValues(page, report);
  writeDays(page, report);
  writeNotes(page, report.input?.notes ?? []);
  if (report.readings.length > 0) {
    page.line();
    page.paragraph(
      `Amounts are rounded here, and rest on ${report.readings.length} of our readings where CME's text is silent. ` +
        '`clearfall explain SCENARIO PARTY` gives each charge to the cent, with its arithmetic.',
      { tone: 'dim' },
    );
  }
  return page.toString();
}

import { BadInput, didYouMean, quoted } from '@clearfall/input';
import { parseCents } from '@clearfall/money';
import { Page, type TextStyle } from '@clearfall/report';
import { dollars } from '@clearfall/wording';
import type { SizingReport } from './sizing-report';

const exact = (amount: string): string => dollars(parseCents(amount));

function totals(page: Page, report: SizingReport): void {
  const losses = (from: number): string =>
    report.largest
      .slice(from, from + 2)
      .map(({ member, stressLoss }) => `${member}'s ${exact(stressLoss)}`)
      .join(' + ') || 'nothing';
  const topUps = parseCents(report.fund) - parseCents(report.twoLargest);
  const minimums = topUps > 0n ? `, and ${dollars(topUps)} to meet minimums` : '';
  page.line();
  page.paragraph(
    `The fund is ${exact(report.fund)}: the two largest stress losses, ${losses(0)}${minimums}.`,
    { margin: '8G07.1(i)(a)' },
  );
  page.paragraph(
    `Assessments must raise ${exact(report.thirdAndFourth)}: the third and fourth, ${losses(2)}. ` +
      `All members' maximums come to ${exact(report.assessments)}.`,
    { margin: '8G07.1(i)(b)' },
  );
}

function explain(page: Page, { members }: SizingReport, id: string): void {
  const member = members.find((one) => one.id === id);
  if (!member) {
    const hint = didYouMean(
      id,
      members.map((one) => one.id),
    );
    throw new BadInput([{ file: '--explain', cause: `${quoted(id)} is no member`, hint }]);
  }
  page.heading(`Why, for ${id}`);
  for (const { clause, text } of member.reasons)
    page.paragraph(text, { indent: 2, margin: clause });
}

/** For a terminal, with one member's arithmetic if it is named. */
export function summariseSizing(report: SizingReport, member?: string, style?: TextStyle): string {
  const page = new Page(style);
  page.paragraph(`The IRS fund on ${report.date}, under the rulebook of ${report.rulebook}`, {
    tone: 'bold',
  });
  totals(page, report);
  page.heading('Requirements');
  const amounts = ['Deposit', 'Maximum assessment', 'Change in deposit'].map((title) => ({
    title,
    right: true,
  }));
  page.table(
    [{ title: 'Member' }, ...amounts, { title: 'Due' }],
    report.members.map(({ id, irsFund, irsMaxAssessment, change, due }) => [
      id,
      exact(irsFund),
      exact(irsMaxAssessment),
      change ? exact(change) : '',
      due ?? (change?.startsWith('-') ? 'may be withdrawn' : ''),
    ]),
  );
  if (member !== undefined) explain(page, report, member);
  page.heading('Triggers and dates');
  for (const { clause, text, triggered } of report.triggers) {
    page.paragraph(text, { indent: 2, margin: clause, tone: triggered ? 'yellow' : undefined });
  }
  page.paragraph(`The next calculation is due by ${report.nextCalculationBy}.`, {
    indent: 2,
    margin: '8G07.2',
  });
  if (report.notes.length > 0) page.heading('Notes');
  for (const note of report.notes) page.paragraph(note, { indent: 2 });
  return page.toString();
}

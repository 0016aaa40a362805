import {
  type Book,
  CLEARING_HOUSE,
  type HappeningDetail,
  LAYERS,
  type Report,
  type ReportPayment,
} from '@clearfall/contracts';
import { parseCents, sumOf } from '@clearfall/money';
import {
  counted,
  day,
  departures,
  dollars,
  LAYER_NAMES,
  moment,
  rulebookName,
  sided,
  WATERFALL_NAMES,
} from '@clearfall/wording';
import { exact, figureColumn } from './figures';
import { Page, type Span, type TextStyle } from './page';

type Explained = Pick<ReportPayment, 'cycle' | 'date' | 'clause' | 'arithmetic' | 'readings'>;

/** Every id that can be explained: CME, members, accounts and pools of futures customers. */
export function partiesOf({ members, accounts }: Book): string[] {
  const pooled = accounts.filter((account) => account.class === 'futures-customer');
  const ids = [...members, ...accounts].map(({ id }) => id);
  return [...new Set([CLEARING_HOUSE, ...ids, ...pooled.map(({ member }) => `${member}/futures`)])];
}

const totalOf = (rows: readonly ReportPayment[]): bigint =>
  sumOf(rows, ({ amount }) => parseCents(amount));

function writeTotals(page: Page, charges: ReportPayment[], recoveries: ReportPayment[]): void {
  const figures = (paid: ReportPayment[], repaid: ReportPayment[]): string[] =>
    [totalOf(paid), totalOf(repaid), totalOf(paid) - totalOf(repaid)].map((sum) => dollars(sum));
  const rows = LAYERS.flatMap((layer): Span[][] => {
    const [paid = [], repaid = []] = [charges, recoveries].map((payments) =>
      payments.filter((payment) => payment.layer === layer),
    );
    return paid.length + repaid.length > 0 ? [[LAYER_NAMES[layer], ...figures(paid, repaid)]] : [];
  });
  if (rows.length > 1) {
    rows.push(['In all', ...figures(charges, recoveries)].map((text): Span => [text, 'bold']));
  }
  page.line();
  page.table([{ title: 'Layer' }, ...['Charged', 'Recovered', 'Net'].map(figureColumn)], rows);
}

function paymentTitle(payment: ReportPayment, party: string): string {
  const layer = LAYER_NAMES[payment.layer] + (payment.rank ? ` (${payment.rank})` : '');
  const paidBack = payment.amount.startsWith('-') ? ', paid back' : '';
  const account = payment.party === party ? '' : `, ${payment.party}`;
  const cause = `${payment.default}'s ${WATERFALL_NAMES[payment.waterfall]} default`;
  return `${exact(payment.amount)}  ${layer}${paidBack}${account}, for ${cause}`;
}

function dueText({ due, layer }: ReportPayment): string | undefined {
  return due && `${layer === 'assessment' ? 'Due' : 'To be replenished'} by ${moment(due)}.`;
}

function writeRows<Row extends Explained>(
  page: Page,
  heading: string,
  rows: readonly Row[],
  describe: (row: Row) => [title: string, note?: string],
): void {
  if (rows.length > 0) page.heading(heading);
  rows.forEach((row, index) => {
    if (row.cycle !== rows[index - 1]?.cycle) {
      page.line('  ', [day(row.date), 'bold'], [`  cycle ${row.cycle}`, 'dim']);
    }
    const [title, note] = describe(row);
    page.paragraph(title, { indent: 4, margin: row.clause });
    page.paragraph(row.arithmetic, { indent: 8 });
    if (note) page.paragraph(note, { indent: 8 });
    if (row.readings.length > 0) {
      page.paragraph(`Rests on: ${row.readings.join(', ')}`, { indent: 8, tone: 'dim' });
    }
  });
}

/** Gives the readings that the happenings cite. */
function writeHappenings(page: Page, { timeline }: Report, party: string): string[] {
  if (party === CLEARING_HOUSE) return [];
  const concerns = (row: HappeningDetail): boolean =>
    row.party === party || row.owner === party || row.counterparty === party;
  const lines = timeline.flatMap(({ date, happenings }) =>
    happenings.flatMap((happening) => {
      const details = happening.details?.filter(concerns) ?? [];
      const declared = happening.kind === 'default' && happening.default === party;
      const wanted = concerns(happening) || declared || details.length > 0;
      return wanted && happening.kind !== 'charge' ? [{ date, happening, details }] : [];
    }),
  );
  if (lines.length > 0) page.heading('What else concerns it');
  lines.forEach(({ date, happening, details }, index) => {
    if (date !== lines[index - 1]?.date) page.line('  ', [day(date), 'bold']);
    page.paragraph(happening.text, { indent: 4, margin: happening.clause ?? '' });
    for (const { text } of details) page.paragraph(text, { indent: 8 });
  });
  return lines.flatMap(({ happening }) => happening.readings ?? []);
}

function writeReadings(page: Page, report: Report, cited: Set<string>): void {
  const readings = report.readings.filter(({ id }) => cited.has(id));
  if (readings.length > 0) page.heading('Our readings', "where CME's text is silent");
  for (const reading of readings) {
    page.paragraph(reading.id, { indent: 2, tone: 'bold', margin: reading.clause });
    const other =
      reading.switch && reading.switch !== reading.id ? ` Switch: ${reading.switch}.` : '';
    page.paragraph(reading.text + other, { indent: 4 });
  }
}

function verdict(party: string, charges: ReportPayment[], recoveries: ReportPayment[]): string {
  if (charges.length === 0) return `Nothing was charged to ${party}.`;
  const [paid, repaid] = [totalOf(charges), totalOf(recoveries)];
  const accounts = new Set(charges.map((charge) => charge.party).filter((id) => id !== party));
  const who =
    accounts.size > 0 ? `${party}, with ${counted(accounts.size, 'account')} charged,` : party;
  const net =
    repaid > 0n ? ` and recovered ${dollars(repaid)}, a net cost of ${dollars(paid - repaid)}` : '';
  return `${who} paid ${dollars(paid)}${net}.`;
}

/** Every charge on one party, to the cent. A member's explanation includes its accounts. */
export function explainParty(report: Report, party: string, style?: TextStyle): string {
  const isOwn = (row: { party: string; owner?: string }): boolean =>
    row.party === party || row.owner === party;
  const charges = report.charges.filter(isOwn);
  const recoveries = report.recoveries.filter(isOwn);
  const tearUps = report.tearUps.filter(
    ({ account, owner }) => account === party || owner === party,
  );
  const values = report.closeOutValues.filter(isOwn);

  const page = new Page(style);
  const name = report.members.find(({ member }) => member === party)?.name;
  page.paragraph(name ? `${party} (${name})` : party, { tone: 'heading' });
  const context = [report.name, rulebookName(report.rules.rulebook)].filter(Boolean);
  page.paragraph(context.join(' · '), { tone: 'dim' });
  for (const text of departures(report.rules)) page.paragraph(text, { tone: 'yellow' });
  page.line();
  page.paragraph(verdict(party, charges, recoveries), { tone: 'bold' });
  if (charges.length > 0) writeTotals(page, charges, recoveries);
  writeRows(page, 'Charges', charges, (row) => [paymentTitle(row, party), dueText(row)]);
  writeRows(page, 'Recoveries', recoveries, (row) => [paymentTitle(row, party)]);
  writeRows(page, 'Torn up', tearUps, (row) => [
    `${sided(row.quantity)} ${row.contract}, ${row.account}`,
  ]);
  writeRows(page, 'Close-out values', values, (row) => [
    `${exact(row.value)}  ${row.party}, ${row.nettingSet} netting set`,
  ]);
  const cited = writeHappenings(page, report, party);
  const rows = [...charges, ...recoveries, ...tearUps, ...values];
  writeReadings(page, report, new Set([...cited, ...rows.flatMap(({ readings }) => readings)]));
  return page.toString();
}

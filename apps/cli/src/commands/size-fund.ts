import { isBusinessDay } from '@clearfall/calendar';
import type { Rules } from '@clearfall/contracts';
import {
  membersTable,
  readSizingInput,
  sizingReport,
  summariseSizing,
} from '@clearfall/fund-sizing';
import {
  BadValue,
  parseAmount,
  parseDate,
  parseRatio,
  refuse,
  sourceOfPath,
} from '@clearfall/input';
import type { Cents } from '@clearfall/money';
import { serialiseReport } from '@clearfall/report';
import { EARLIEST_DATE, rulesInForce } from '@clearfall/rulebook';
import type { Command } from 'commander';
import { optionValue, wholeNumber } from '../option-values';
import { print, saveFile } from '../output';
import { addReadSettings, type ReadOptions, withReadSettings } from '../read-settings';
import { textStyle } from '../text-style';

interface Options extends ReadOptions {
  date: string;
  history?: string;
  rulebook?: string;
  bondWeight?: string;
  minimum?: Cents;
  averageDays?: number;
  nonPayers: number;
  newMethod?: boolean;
  before?: Cents;
  requiredBy?: string;
  explain?: string;
  out?: string;
  json?: boolean;
}

const date = optionValue(parseDate);

const amount = optionValue((text) => {
  const cents = parseAmount(text);
  if (cents < 0n) throw new BadValue('It must not be negative.');
  return cents;
});

const weight = optionValue((text) => {
  const ratio = parseRatio(text);
  if (ratio.startsWith('-') || !/^(0(\.\d+)?|1)$/.test(ratio))
    throw new BadValue('It must be from 0 to 100%.');
  return ratio;
});

function rulesFor({ date, rulebook = date, bondWeight, minimum, averageDays }: Options): Rules {
  if (rulebook < EARLIEST_DATE) {
    throw refuse('--rulebook', `there is none before ${EARLIEST_DATE}`, 'name a later one');
  }
  return rulesInForce(rulebook, {
    irsBondWeight: bondWeight,
    irsMinimumDeposit: minimum,
    irsAverageDays: averageDays,
  });
}

async function sizeFund(file: string, options: Options): Promise<void> {
  const { date, history, nonPayers, before, requiredBy, out } = options;
  if (!isBusinessDay(date)) throw refuse('--date', `${date} is not a Business Day`);
  const rules = rulesFor(options);
  const input = await withReadSettings(options, (settings) =>
    readSizingInput(
      sourceOfPath(file),
      history === undefined ? undefined : sourceOfPath(history),
      settings,
    ),
  );
  const isNewMethod = options.newMethod || before !== undefined || requiredBy !== undefined;
  const newMethod = isNewMethod ? { before, requiredBy } : undefined;
  const report = sizingReport(input, { date, rules, nonPayers, newMethod });
  const text = options.json
    ? serialiseReport(report)
    : summariseSizing(report, options.explain, textStyle());
  if (out === '-') return print(membersTable(input, report));
  if (out !== undefined) saveFile(out, membersTable(input, report));
  await print(text);
}

export function register(program: Command): void {
  const command = program
    .command('size-fund')
    .description('size the IRS fund and assessments from stress losses (8G07)')
    .argument('<members>', 'a table with id and stressLoss, and averageBond and averageNotional')
    .requiredOption('--date <date>', 'the day of the calculation and of its report', date)
    .option('--history <file>', 'daily performanceBond and grossNotional, in place of the averages')
    .option('--out <file>', 'write the members table that a scenario takes; - prints only that')
    .option('--explain <member>', "show one member's arithmetic")
    .option('--json', "print the whole report as JSON, with every member's arithmetic")
    .optionsGroup('The method:')
    .option('--rulebook <date>', 'default: the day of the calculation', date)
    .option('--bond-weight <ratio>', 'the weight of bond against notional (default: 50%)', weight)
    .option('--minimum <amount>', "the least deposit (default: the rulebook's)", amount)
    .option(
      '--average-days <count>',
      'calendar days in the averages (default: 90)',
      wholeNumber(1, 3660),
    )
    .option(
      '--non-payers <count>',
      'so many of the largest pay no assessment',
      wholeNumber(0, 4),
      4,
    )
    .optionsGroup('A change of method (8G07.4):')
    .option('--new-method', 'the stress losses come from a new method')
    .option(
      '--before <amount>',
      "the fund and assessments 30 days ago (default: the table's)",
      amount,
    )
    .option('--required-by <date>', 'the date set for a change that the law requires', date)
    .optionsGroup('Only where a file leaves doubt:');
  addReadSettings(command).action(sizeFund);
}

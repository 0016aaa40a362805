import { sourceOfBytes, sourceOfPath } from '@clearfall/input';
import { rulesInForce } from '@clearfall/rulebook';
import { loadScenario, uploadedFiles } from '@clearfall/scenario';
import { describe, expect, it } from 'vitest';
import {
  membersTable,
  readSizingInput,
  type SizingOptions,
  sizingReport,
  summariseSizing,
} from './index';

const options: SizingOptions = {
  date: '2025-01-31',
  rules: rulesInForce('2025-01-31'),
  nonPayers: 4,
};
const example = () => readSizingInput(sourceOfPath('examples/size-fund/members.csv'));
const read = (members: string, history?: string) =>
  readSizingInput(
    sourceOfBytes('m.csv', members),
    history ? sourceOfBytes('h.csv', history) : undefined,
  );

it('takes amounts in the unit that a title or a header states', async () => {
  const { members, history, notes } = await read(
    'Stress losses (USD millions)\nmember,stressLoss,irsFund ($k)\nA,600,250\nB,1.5bn,0\n',
    'date,member,bond ($m),notional ($bn)\n2025-01-30,A,140,3\n',
  );
  expect(members).toMatchObject([
    { stressLoss: 600_000_000_00n, irsFund: 250_000_00n },
    { stressLoss: 1_500_000_000_00n },
  ]);
  expect(history?.rows).toMatchObject([
    { performanceBond: 140_000_000_00n, grossNotional: 3_000_000_000_00n },
  ]);
  expect(notes[0]?.cause).toContain('1 is read as $1m, as the title says');
});

describe('sizing the example', () => {
  it('gives deposits, their changes and their dates', async () => {
    // ALDER has 30% of 600m + 400m, and CEDAR 15%. Two Business Days from Friday is Tuesday.
    const report = sizingReport(await example(), options);
    expect(report.members[0]).toMatchObject({
      irsFund: '300000000.00',
      change: '45000000.00',
      due: '2025-02-04',
    });
    expect(report.members[2]).toMatchObject({ irsFund: '150000000.00', change: '-10000000.00' });
    expect(report.members[2]).not.toHaveProperty('due');
    // The two largest rose from 880m to 1,000m, and ELM's bond from 140m to 175m.
    expect(report.triggers).toMatchObject([
      { clause: '8G07.2', triggered: true, text: expect.stringContaining('+13.6363%') },
      { clause: '8G07.3', triggered: true, owner: 'ELM', date: '2025-02-04' },
    ]);
    expect(report.nextCalculationBy).toBe('2025-02-28');
    expect(summariseSizing(report, 'ELM').replace(/\s+/g, ' ')).toContain(
      '18% ÷ the 20% that is left',
    );
  });

  it("delays a new method, but not the deposit for ELM's own growth", async () => {
    // 885m + 1,305m = 2,190m becomes 1,000m + 1,500m, a rise of 14.2%. From 2,000m it is 25%.
    const input = await example();
    expect(sizingReport(input, { ...options, newMethod: {} }).triggers[2]?.triggered).toBe(false);
    const { members } = sizingReport(input, {
      ...options,
      newMethod: { before: 200_000_000_000n },
    });
    // The 20th Business Day, past Washington's Birthday, is 3 March.
    expect([members[0]?.due, members[4]?.due]).toEqual(['2025-03-03', '2025-02-04']);
  });

  it('writes a members table that a scenario takes', async () => {
    const input = await example();
    const table = Buffer.from(membersTable(input, sizingReport(input, options)));
    const text = 'rulebook: 2025-01-31\nmembers: sized.csv\naccounts: [{ id: a, member: ELM }]';
    const source = { name: 's.yaml', bytes: Buffer.from(text) };
    const { scenario } = await loadScenario(source, uploadedFiles(new Map([['sized.csv', table]])));
    expect(scenario.book.members[4]).toMatchObject({
      name: 'Elm Fictional Capital',
      irsFund: 18_000_000_000n,
      irsMaxAssessment: 27_000_000_000n,
    });
  });
});

describe('the input', () => {
  const header = 'id,stressLoss,averageBond,averageNotional\n';
  const daily = 'date,member,performanceBond,grossNotional\n';

  it('may be a daily history', async () => {
    // A averages 30 and B, which joined on the second day, 10: 75% and 25% of 400m.
    const history = `${daily}2024-10-01,B,999,999\n2025-01-30,A,20,20\n2025-01-31,A,40,40\n2025-01-31,B,20,20`;
    const report = sizingReport(await read('Member;Stress loss\nA;300m\nB;100m', history), options);
    expect(report.members.map(({ irsFund }) => irsFund)).toEqual(['300000000.00', '100000000.00']);
    expect(report.notes).toContain('B has no row on 1 of those days, which count as zero.');
  });

  it.each([
    [`${header}A,-5,1,1`, undefined, /m.csv:2: column "stressLoss": "-5" is negative/],
    [`${header}A,5,1,1\nA,5,1,1`, undefined, /also on line 2/],
    [`${header}A,5,,1`, undefined, /"averageBond": is empty/],
    [`${header}A,5,0,1`, undefined, /no member has any average bond/],
    ['id,stressLoss\nA,5', undefined, /no column "averageBond"/],
    [`${header.trim()},irsFnud\nA,5,1,1,1`, undefined, /did you mean "irsFund"/],
    [
      `${header.trim()},previousStressLoss\nA,5,1,1,1\nB,5,1,1,`,
      undefined,
      /:3: previousStressLoss is empty/,
    ],
    ['id,stressLoss\nA,5', `${daily}2025-01-30,Z,1,1`, /h.csv:2.*"Z" is no member/],
    ['id,stressLoss\nA,5', `${daily}2025-01-30,A,1,1\n2025-01-30,A,1,1`, /another row/],
    ['id,stressLoss\nA,5', `${daily}2020-01-30,A,1,1`, /no rows from 2024-11-03/],
  ])('is refused: %j', async (members, history, message) => {
    await expect(
      read(members, history).then((input) => sizingReport(input, options)),
    ).rejects.toThrow(message);
  });
});

import { addBusinessDays, addDays, type IsoDate } from '@clearfall/calendar';
import { CLEARING_HOUSE, type Parameters, type Rules } from '@clearfall/contracts';
import { BadInput, describeProblem } from '@clearfall/input';
import { type Cents, Decimal, formatCents, sumOf } from '@clearfall/money';
import { addMonths } from '@clearfall/swaps';
import {
  businessChange,
  methodologyChange,
  recalculation,
  sizeFund,
  type SizingMember,
} from '@clearfall/waterfall';
import { withAverages } from './averages';
import { explainer, type Reason } from './explanation';
import {
  businessFinding,
  type Finding,
  methodologyFinding,
  recalculationFinding,
} from './findings';
import type { MemberRow, SizingInput } from './read-input';

export interface SizingOptions {
  /** The day of the calculation, on which members get its report. */
  date: IsoDate;
  rules: Rules;
  /** How many of the largest are taken to have defaulted, and to pay no assessment. */
  nonPayers: number;
  /** Set if the stress losses come from a new method (8G07.4). */
  newMethod?: { before?: Cents; requiredBy?: IsoDate };
}

export interface MemberRequirement {
  id: string;
  irsFund: string;
  irsMaxAssessment: string;
  /** Against its present deposit, if the input has that. An excess is negative. */
  change?: string;
  due?: IsoDate;
  reasons: Reason[];
  owner: string;
}

/** Plain JSON. */
export interface SizingReport {
  date: IsoDate;
  rulebook: string;
  fund: string;
  twoLargest: string;
  assessments: string;
  thirdAndFourth: string;
  largest: { member: string; stressLoss: string; owner: string }[];
  members: MemberRequirement[];
  triggers: Finding[];
  /** 8G07.2: at least monthly. */
  nextCalculationBy: IsoDate;
  notes: string[];
}

function checkAverages(file: string, members: SizingMember[], { irsBondWeight }: Parameters): void {
  const weight = new Decimal(irsBondWeight);
  const lacking = [
    weight.greaterThan(0) && members.every(({ averageBond }) => averageBond === 0n) && 'bond',
    weight.lessThan(1) && members.every((member) => member.averageNotional === 0n) && 'notional',
  ].filter(Boolean);
  if (lacking.length === 0) return;
  const cause = `no member has any average ${lacking.join(' or ')}, so the fund cannot be shared`;
  throw new BadInput([{ file, cause, hint: '--bond-weight 1 or 0 uses just one of the two' }]);
}

/** A column that one member has, all must have, or a total would be silently too small. */
function completeColumn(
  { file, members }: SizingInput,
  name: 'previousStressLoss' | 'irsFund' | 'irsMaxAssessment',
): boolean {
  const lacking = members.filter((member) => member[name] === undefined);
  if (lacking.length === 0 || lacking.length === members.length) return lacking.length === 0;
  const problem = { file, cause: `${name} is empty`, hint: 'write 0 for a new member' };
  throw new BadInput(lacking.slice(0, 20).map(({ line }) => ({ ...problem, line })));
}

function presentPackage(input: SizingInput): Cents {
  if (completeColumn(input, 'irsFund') && completeColumn(input, 'irsMaxAssessment')) {
    return sumOf(
      input.members,
      ({ irsFund = 0n, irsMaxAssessment = 0n }) => irsFund + irsMaxAssessment,
    );
  }
  const cause = 'needs the fund and assessments that it is compared with';
  const hint = 'give the columns irsFund and irsMaxAssessment, or --before AMOUNT';
  throw new BadInput([{ file: '--new-method', cause, hint }]);
}

function businessFindings(members: MemberRow[], date: IsoDate, parameters: Parameters): Finding[] {
  return members.flatMap(({ id, bondBeforeChange: before, bondAfterChange: after }) =>
    before === undefined || after === undefined
      ? []
      : [businessFinding(id, businessChange({ before, after }, date, parameters), parameters)],
  );
}

function triggersOf(
  input: SizingInput,
  { date, rules: { parameters }, newMethod }: SizingOptions,
  { twoLargest, after }: { twoLargest: Cents; after: Cents },
): Finding[] {
  const findings = businessFindings(input.members, date, parameters);
  if (completeColumn(input, 'previousStressLoss')) {
    const previous = input.members.map(({ id, previousStressLoss: stressLoss = 0n }) => ({
      id,
      stressLoss,
    }));
    findings.unshift(
      recalculationFinding(recalculation(previous, twoLargest, parameters), parameters),
    );
  }
  if (!newMethod) return findings;
  const { before = presentPackage(input), requiredBy } = newMethod;
  const change = methodologyChange({ before, after }, { notice: date, requiredBy }, parameters);
  return [...findings, methodologyFinding(change, parameters)];
}

/** A new method's delay does not cover a deposit that a member's own business calls for (8G07.4). */
function depositDue(member: string, triggers: Finding[], { date, rules }: SizingOptions): IsoDate {
  const dated = triggers.find(({ date, owner = member }) => date && owner === member);
  return dated?.date ?? addBusinessDays(date, rules.parameters.irsDepositDays);
}

export function sizingReport(input: SizingInput, options: SizingOptions): SizingReport {
  const { date, rules } = options;
  const { members, notes } = withAverages(input, date, rules.parameters.irsAverageDays);
  checkAverages(input.history?.file ?? input.file, members, rules.parameters);
  const sizing = sizeFund(members, rules.parameters, options.nonPayers);
  if (options.nonPayers > 0 && sizing.nonPayers.length === 0) {
    notes.push(
      `Only the ${options.nonPayers} largest have a share, so all are taken to pay assessments.`,
    );
  }
  const fund = sumOf(sizing.members, ({ irsFund }) => irsFund);
  const assessments = sumOf(sizing.members, ({ irsMaxAssessment }) => irsMaxAssessment);
  const triggers = triggersOf(input, options, { ...sizing, after: fund + assessments });
  const deposits = new Map(input.members.map(({ id, irsFund }) => [id, irsFund]));
  const explain = explainer(sizing, rules.parameters);

  return {
    date,
    rulebook: rules.rulebook,
    fund: formatCents(fund),
    twoLargest: formatCents(sizing.twoLargest),
    assessments: formatCents(assessments),
    thirdAndFourth: formatCents(sizing.thirdAndFourth),
    largest: sizing.largest.map(({ id, stressLoss }) => ({
      member: id,
      stressLoss: formatCents(stressLoss),
      owner: CLEARING_HOUSE,
    })),
    members: sizing.members.map((member) => {
      const { id, irsFund, irsMaxAssessment } = member;
      const present = deposits.get(id);
      return {
        id,
        irsFund: formatCents(irsFund),
        irsMaxAssessment: formatCents(irsMaxAssessment),
        ...(present !== undefined && { change: formatCents(irsFund - present) }),
        ...(irsFund > (present ?? 0n) && { due: depositDue(id, triggers, options) }),
        reasons: explain(member),
        owner: id,
      };
    }),
    triggers,
    nextCalculationBy: addBusinessDays(addDays(addMonths(date, 1), 1), -1),
    notes: [...notes, ...input.notes.map(describeProblem)],
  };
}

import type {
  DecidingBody,
  Instruction,
  InstructionOf,
  Parameters,
  Rules,
  Waterfall,
} from '@clearfall/contracts';
import { PARAMETERS } from './parameters';

export interface Objection {
  clause: string;
  text: string;
}

const OVERSIGHT_CLAUSES: Partial<Record<Instruction['type'], string>> = {
  'liquidation-limit': '802.B.7(b)(ii)',
  'haircut-days': '802.B.7(b)(v)(C)',
  'tear-up': '802.B.8(b)(i)',
};

const WINDOW_CLAUSES: Partial<Record<Instruction['type'], string>> = {
  ...OVERSIGHT_CLAUSES,
  contribution: '802.B.7(b)(v)(A)',
  'voluntary-tear-up': '802.B.8(a)',
};

const BODIES: Record<DecidingBody, string> = {
  'clearing-house': 'the Clearing House',
  'oversight-committee': 'the Clearing House Oversight Committee',
  'emergency-financial-committee': 'the Emergency Financial Committee, which only recommends',
  'irs-default-management-committee':
    'the Active IRS Default Management Committee, which advises on IRS liquidation',
};

/**
 * Why the rulebook forbids an instruction whatever has happened before it, if it does. `waterfall`
 * is that of the instruction's account, where it names one.
 */
export function objectionTo(
  instruction: Instruction,
  rules: Rules,
  waterfall: Waterfall,
): Objection | undefined {
  return (
    notInForce(instruction, rules, waterfall) ??
    beyondPowers(instruction, waterfall) ??
    outOfRange(instruction, rules.parameters, waterfall)
  );
}

/** The waterfall that an instruction acts in, given a way to find an account's. */
export function waterfallOf(
  instruction: Instruction,
  ofAccount: (account: string) => Waterfall | undefined,
): Waterfall {
  if ('waterfall' in instruction && instruction.waterfall) return instruction.waterfall;
  if ('account' in instruction) return ofAccount(instruction.account) ?? 'base';
  if ('accounts' in instruction) return ofAccount(instruction.accounts[0] ?? '') ?? 'base';
  const irsOnly = ['subordinate', 'seniorize', 'hedge', 'wind-down'];
  return irsOnly.includes(instruction.type) ? 'irs' : 'base';
}

function notInForce(
  instruction: Instruction,
  { rulebook, parameters }: Rules,
  waterfall: Waterfall,
): Objection | undefined {
  const { type } = instruction;
  const under = `under the rulebook of ${rulebook}`;
  const cameIn = (name: keyof Parameters): string | undefined =>
    PARAMETERS[name].history.at(-1)?.from;

  const haircuts = `${waterfall}Haircuts` as const;
  const clause = WINDOW_CLAUSES[type];
  if (clause && parameters[haircuts] !== 'windows') {
    const name = waterfall === 'base' ? 'Base' : 'IRS';
    const since = `${name} haircut windows came in on ${cameIn(haircuts)}`;
    return { clause, text: `"${type}" is not allowed ${under}: ${since}` };
  }
  if (type === 'auction' && instruction.mandatory && !parameters.baseMandatoryBidders) {
    const since = `they came in on ${cameIn('baseMandatoryBidders')}`;
    return { clause: '914', text: `CME cannot name mandatory bidders ${under}: ${since}` };
  }
  if (type === 'forecast' && !(parameters.baseTerminationEvents && waterfall === 'base')) {
    const text = 'only the 2014 proposal acts on a forecast, and only in Base';
    return { clause: '802.B.7(a)', text: `${text}: use "rulebook: 2014-proposal"` };
  }
  const reserves =
    type === 'finalize' ||
    type === 'use-reserves' ||
    (type === 'default' && instruction.pendingClasses);
  if (reserves && !parameters.baseTranches) {
    const since = `tranches were removed on ${cameIn('baseTranches')}`;
    return { clause: '802.B.4', text: `no funds are reserved by product class ${under}: ${since}` };
  }
  return undefined;
}

function beyondPowers(instruction: Instruction, waterfall: Waterfall): Objection | undefined {
  const { type } = instruction;
  const by = 'by' in instruction ? instruction.by : undefined;
  const oversight = OVERSIGHT_CLAUSES[type];
  const entitled = oversight ? 'oversight-committee' : 'clearing-house';
  if (by === undefined || by === entitled) return undefined;
  // 8G25: that committee also manages the liquidation and transfer of an IRS portfolio.
  const managed =
    waterfall === 'irs' && ['auction', 'sale', 'offset', 'port', 'hedge'].includes(type);
  if (by === 'irs-default-management-committee' && managed) return undefined;
  return {
    clause: oversight ?? (waterfall === 'irs' ? '8G25' : '802.B.6'),
    text: `"${type}" is decided by ${BODIES[entitled]}, not by ${BODIES[by]}`,
  };
}

function outOfRange(
  instruction: Instruction,
  { maxHaircutDays }: Parameters,
  waterfall: Waterfall,
): Objection | undefined {
  const { type } = instruction;
  if (type === 'haircut-days' && (instruction.days < 1 || instruction.days > maxHaircutDays)) {
    const text = `haircuts last 1 to ${maxHaircutDays} Business Days, not ${instruction.days}`;
    return { clause: '802.B.7(b)(v)(C)', text };
  }
  if (type === 'auction' && instruction.mandatory && waterfall === 'irs') {
    const text = `"mandatory" is for Base: in IRS, whoever holds the lot's currency must bid`;
    return { clause: '8G14', text };
  }
  if (type === 'requirements' && waterfall === 'base') {
    if (Object.keys(instruction.maxAssessments).length === 0) return undefined;
    const text = '"maxAssessments" is for IRS: Base assessments follow the required deposit';
    return { clause: '802.B.1', text };
  }
  const fault = type === 'tear-up' ? scopeFault(instruction) : undefined;
  return fault === undefined ? undefined : { clause: '802.B.8(b)', text: fault };
}

function scopeFault({ method, products, share }: InstructionOf<'tear-up'>): string | undefined {
  if (method === 'products' && !products) return 'a tear-up by product must list its "products"';
  if (method === 'full' && products)
    return 'a full tear-up ends everything, and takes no "products"';
  if (method !== 'line-by-line' && share) return 'only a line-by-line tear-up takes a "share"';
  return undefined;
}

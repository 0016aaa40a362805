/** What the auditor checks, by the name that a finding carries. */
export const CHECKS = {
  marks: 'Variation follows from the prices and the positions.',
  defaults: 'The right members and accounts are in default, in the right cooling-off period.',
  balance: 'In every cycle, money in plus the change in the shortfall equals money out.',
  collateral: "The defaulter's own resources pay first, and no more than they hold.",
  segregation: "No customer pool's bond pays a loss outside that pool.",
  order: 'When a layer is drawn, no earlier one has anything available to that default.',
  limit: 'No limit is passed.',
  shares: 'Every pro rata share is right to the cent, or to the contract.',
  dates: 'Haircut windows, due times and clocks end when they should.',
  liquidation: 'A lot goes to the right bidder, and only if the resources support it.',
  positions: 'Longs equal shorts, and only positions that exist move or end.',
  recovery: 'Nobody recovers more than they paid, or out of turn.',
  'close-out': 'Close-out values follow from the last cycle.',
} as const;

export type Check = keyof typeof CHECKS;

export interface Finding {
  check: Check;
  /** Cycles count from 1. */
  cycle: number;
  clause: string;
  text: string;
}

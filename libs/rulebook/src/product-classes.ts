import { BASE_PRODUCT_CLASS, type Member, type Rules } from '@clearfall/contracts';
import { compareIds, type Cents, sum } from '@clearfall/money';

/** The product classes with a tranche, in id order. None if the Base fund is a single fund. */
export function tranchedClasses(rules: Rules, members: readonly Member[]): string[] {
  if (!rules.parameters.baseTranches) return [];
  const named = members.flatMap((member) => Object.keys(member.baseFundByClass ?? {}));
  const classes = new Set([BASE_PRODUCT_CLASS, ...named]);
  return classes.size > 1 ? [...classes].sort(compareIds) : [];
}

/** 802.A.4: the part of a member's Base requirement that is for each class. */
export function fundByClass(member: Member, classes: readonly string[]): Cents[] {
  const alternate = new Map(Object.entries(member.baseFundByClass ?? {}));
  alternate.delete(BASE_PRODUCT_CLASS);
  const rest = member.baseFund - sum(alternate.values());
  return classes.map((name) => (name === BASE_PRODUCT_CLASS ? rest : (alternate.get(name) ?? 0n)));
}

/**
 * What one member may see of an event or a report. Any object with an `owner` is for that member,
 * and for its `counterparty` if it has one; everything else is public.
 */
export function visibleTo<T>(member: string, value: T): T | undefined {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    return value.map((row) => visibleTo(member, row)).filter((row) => row !== undefined) as T;
  }
  const { owner, counterparty } = value as { owner?: unknown; counterparty?: unknown };
  if (owner !== undefined && owner !== member && counterparty !== member) return undefined;
  const fields = Object.entries(value).map(([key, field]) => [key, visibleTo(member, field)]);
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined)) as T;
}

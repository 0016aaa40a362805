import type { DefaultId } from '@clearfall/contracts';

export type OfType<Message, T extends string> = Extract<Message, { type: T }>;

export function ofType<Message extends { type: string }, T extends Message['type']>(
  messages: readonly Message[],
  type: T,
): OfType<Message, T>[] {
  return messages.filter((message): message is OfType<Message, T> => message.type === type);
}

export function defaultKey(id: DefaultId): string {
  return `${id.waterfall}:${id.default}`;
}

export function defaultId(id: DefaultId): DefaultId {
  return { default: id.default, waterfall: id.waterfall };
}

export function sameDefault(a: DefaultId, b: DefaultId): boolean {
  return a.default === b.default && a.waterfall === b.waterfall;
}

export function withDefault<T extends DefaultId>(
  defaults: readonly T[],
  id: DefaultId,
  change: (current: T) => Partial<T>,
): T[] {
  return defaults.map((one) => (sameDefault(one, id) ? { ...one, ...change(one) } : one));
}

import { BadInput, ReadSettings } from '@clearfall/input';

/** The settings for reading a file, from a query that has `ReadQuery`'s parameters. */
export function settingsOf(query: { columns?: string[] }): ReadSettings {
  const pairs = query.columns?.map((pair) => pair.split(/=(.*)/s, 2));
  const { data, error } = ReadSettings.safeParse({
    ...query,
    columns: pairs && Object.fromEntries(pairs),
  });
  if (data) return data;
  throw new BadInput(
    error.issues.map(({ path, message }) => ({ file: path.join('.'), cause: message })),
  );
}

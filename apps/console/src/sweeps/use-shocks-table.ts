import type { ScenarioOutline } from '@clearfall/contracts';
import { useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { useSearchParams } from 'react-router';
import type { DraftFile } from '../editor/draft';
import { exampleFile, EXAMPLES } from '../editor/examples';
import { productsOf, startingShocks } from './shocks';

/** The user's own table, or else the example's, or else one that follows the scenario's products. */
export function useShocksTable(
  outline?: ScenarioOutline,
): [DraftFile | undefined, (file: DraftFile) => void] {
  const [own, setOwn] = useState<DraftFile>();
  const [parameters] = useSearchParams();
  const path = EXAMPLES.find(({ id }) => id === parameters.get('example'))?.shocks;
  const example = useQuery({
    queryKey: ['example', path],
    queryFn: () => exampleFile(path as string),
    enabled: path !== undefined,
    staleTime: 'static',
  });
  const products = JSON.stringify(productsOf(outline));
  const starting = useMemo(
    () => (products === '[]' ? undefined : startingShocks(JSON.parse(products) as string[])),
    [products],
  );
  return [own ?? (path === undefined ? starting : example.data), setOwn];
}

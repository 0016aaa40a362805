import type { ComparedRun, Comparison } from '@clearfall/contracts';

export interface ShownRun {
  index: number;
  /** Labels can be whole paths, so columns go by a number. */
  title: string;
  result: NonNullable<ComparedRun['result']>;
}

export const runTitle = (index: number): string => `Run ${index + 1}`;

/** The runs that get a column: the baseline, which comes first, and those that differ from it. */
export function shownRuns({ runs, baseline }: Comparison): ShownRun[] {
  return runs.flatMap(({ result }, index) =>
    result && (index === baseline || result.differs)
      ? [{ index, title: runTitle(index), result }]
      : [],
  );
}

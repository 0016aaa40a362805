import type { Comparison, JobReport, Report } from '@clearfall/contracts';
import { counted, rulebookName } from '@clearfall/wording';

/** What a file is about: whatever `--json` prints. */
export type Subject = Report | Comparison | JobReport;

export interface Heading {
  kind: string;
  title: string;
  facts: string[];
}

const JOB_KINDS = { sweep: 'Sweep', reverse: 'Reverse stress', paths: 'Paths' };

export function headingOf(subject: Subject): Heading {
  if ('runs' in subject) {
    const { runs, baseline = -1 } = subject;
    const facts = runs[baseline] ? [`Baseline: ${runs[baseline].label}`] : [];
    const sideBySide = `${counted(runs.length, 'run')}, side by side`;
    const [name, ...others] = new Set(runs.filter(({ result }) => result).map((run) => run.name));
    // Runs of several scenarios each name their own.
    return name && others.length === 0
      ? { kind: 'Comparison', title: name, facts: [sideBySide, ...facts] }
      : { kind: 'Comparison', title: sideBySide, facts };
  }
  if ('kind' in subject) {
    const kind = JOB_KINDS[subject.kind];
    return {
      kind,
      title: subject.name ?? kind,
      facts: [rulebookName(subject.rulebook), counted(subject.shocks, 'shock')],
    };
  }
  const { name, rules, input, timeline } = subject;
  const sizes = input ? [counted(input.members, 'member'), counted(input.accounts, 'account')] : [];
  return {
    kind: 'Default report',
    title: name ?? 'Who pays what',
    facts: [rulebookName(rules.rulebook), ...sizes, counted(timeline.length, 'cycle')],
  };
}

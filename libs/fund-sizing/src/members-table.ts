import { formatCents } from '@clearfall/money';
import { csvCell } from '@clearfall/tables';
import type { SizingInput } from './read-input';
import type { SizingReport } from './sizing-report';

/** CSV that a scenario can name as its `members`. The input's other member columns are kept. */
export function membersTable({ members }: SizingInput, report: SizingReport): string {
  const given = new Map(members.map((member) => [member.id, member]));
  const data = report.members.map(({ id, irsFund, irsMaxAssessment }): Record<string, string> => {
    const { texts = {}, carried = {} } = given.get(id) ?? {};
    const amounts = Object.entries<bigint>(carried).map(([name, cents]) => [
      name,
      formatCents(cents),
    ]);
    return { id, ...texts, irsFund, irsMaxAssessment, ...Object.fromEntries(amounts) };
  });
  const fields = [...new Set(data.flatMap(Object.keys))];
  const rows = data.map((row) => fields.map((field) => csvCell(row[field] ?? '')));
  return [fields, ...rows].map((row) => `${row.join()}\n`).join('');
}

import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';

/** `?status=`, and the control that sets it. */
export function useStatusFilter<S extends string>(
  statuses: readonly S[],
): [S | undefined, ReactNode] {
  const [parameters, setParameters] = useSearchParams();
  const status = statuses.find((known) => known === parameters.get('status'));
  const control = (
    <select
      aria-label="Status"
      value={status ?? ''}
      onChange={({ target: { value } }) => setParameters(value ? { status: value } : {})}
    >
      <option value="">Any status</option>
      {statuses.map((known) => (
        <option key={known} value={known}>
          {known.charAt(0).toUpperCase() + known.slice(1)}
        </option>
      ))}
    </select>
  );
  return [status, control];
}

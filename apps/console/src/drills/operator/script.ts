import { getScriptCycle, type ScriptCycle } from '@clearfall/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import { useReply } from '../../api/hooks';
import { useDrill } from '../live-drill';

/** Has no data, and asks for none, if the script has no such cycle. */
export function useScriptCycle(cycle: number | undefined): UseQueryResult<ScriptCycle> {
  const { id, script } = useDrill();
  const enabled = cycle !== undefined && cycle <= (script?.cycles ?? 0);
  return useReply(getScriptCycle, { params: { run: id, cycle } }, { enabled, staleTime: 'static' });
}

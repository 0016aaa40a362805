import { actInDrill } from '@clearfall/contracts';
import { useEffect } from 'react';
import { useAction } from '../../api/hooks';
import { useCaller } from '../../api/session';
import { useDrill } from '../live-drill';

/** A member that has the drill on screen is present, so no scripted bidder stands in for it. */
export function useJoining(): void {
  const { id, status, members } = useDrill();
  // Not `useActing`, which moves the focus: nobody pressed anything.
  const { mutate } = useAction(actInDrill);
  const absent = useCaller().role === 'member' && status === 'live' && !members[0]?.joined;
  useEffect(() => {
    if (absent) mutate({ params: { run: id }, body: { type: 'join' } });
  }, [absent, id, mutate]);
}

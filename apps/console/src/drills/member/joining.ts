import { useEffect, useEffectEvent } from 'react';
import { useCaller } from '../../api/session';
import { useActing } from '../acting';
import { useDrill } from '../live-drill';

/** A member that has the drill on screen is present, so no scripted bidder stands in for it. */
export function useJoining(): void {
  const { status, members } = useDrill();
  const { act } = useActing();
  const absent = useCaller().role === 'member' && status === 'live' && !members[0]?.joined;
  const join = useEffectEvent(() => void act({ type: 'join', cycle: undefined }));
  useEffect(() => {
    if (absent) join();
  }, [absent]);
}

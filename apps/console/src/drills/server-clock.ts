import { useEffect, useState } from 'react';

const TICK_MS = 500;

/** A deadline is by the server's clock, and this computer's may be minutes out. */
let ahead = 0;

export function setServerClock(instant: string): void {
  ahead = Date.parse(instant) - Date.now();
}

const secondsUntil = (deadline: string): number =>
  Math.max(0, Math.ceil((Date.parse(deadline) - Date.now() - ahead) / 1000));

export function useSecondsLeft(deadline: string, running: boolean): number {
  // Only to draw again when the count changes. It starts unlike any count, so the first tick draws.
  const [, setTick] = useState('');
  useEffect(() => {
    if (!running) return;
    const timer = setInterval(() => setTick(`${deadline} ${secondsUntil(deadline)}`), TICK_MS);
    return () => clearInterval(timer);
  }, [deadline, running]);
  return running ? secondsUntil(deadline) : 0;
}

const TIME = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' });

/** To the second, in the reader's time zone. */
export const timeText = (instant: string): string => TIME.format(new Date(instant));

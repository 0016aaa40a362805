import { type ReadingId, READINGS, SWITCH_NAMES, SWITCHES } from '@clearfall/rulebook';

/** A reading in words. A switch that is on is cited by its name, in place of the reading. */
export function readingText(id: string): string {
  const name = SWITCH_NAMES.find((each) => each === id);
  return name ? `Switched on: ${SWITCHES[name].whenOn}` : READINGS[id as ReadingId].text;
}

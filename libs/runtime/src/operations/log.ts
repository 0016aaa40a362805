import { type DestinationStream, destination, type Logger, pino, stdTimeFunctions } from 'pino';

/** One JSON object a line, on standard output unless told otherwise. */
export function jsonLog(level: string, to?: DestinationStream): Logger {
  return pino(
    {
      level,
      base: undefined,
      messageKey: 'message',
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    to ?? destination({ sync: true }),
  );
}

import { type DestinationStream, pino, type Logger as PinoLogger } from 'pino';
import { currentOperation } from './operation';

export type Logger = PinoLogger;

/** One JSON object a line. Each carries the id of the request that led to it, however indirectly. */
export const createLogger = (level: string, destination?: DestinationStream): Logger =>
  pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      mixin: () => ({ requestId: currentOperation()?.requestId }),
      // A database error's other fields quote the row, which may hold a phone number.
      serializers: {
        err: (error: unknown) =>
          error instanceof Error
            ? { type: error.name, message: error.message, stack: error.stack }
            : { message: String(error) },
      },
    },
    destination,
  );

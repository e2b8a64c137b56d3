import { Logger } from '@aws-lambda-powertools/logger';

export const logger = new Logger();

const MAX_CAUSES = 3;

type Fault = NodeJS.ErrnoException & {
  $metadata?: { httpStatusCode?: number; requestId?: string; extendedRequestId?: string };
};

/** An error's message may quote a file, and so a rider's name. It is left out unless it comes from AWS or the system. */
function describe(error: unknown, causesLeft: number): Record<string, unknown> {
  const fault: Fault = error instanceof Error ? error : new Error();
  const { name, code, cause, $metadata } = fault;
  return {
    name,
    code,
    message: $metadata || fault.syscall ? fault.message : undefined,
    status: $metadata?.httpStatusCode,
    requestId: $metadata?.requestId,
    extendedRequestId: $metadata?.extendedRequestId,
    frames: fault.stack?.replace(fault.message, '').match(/(?<=^ +at ).*/gm),
    cause: cause && causesLeft > 0 ? describe(cause, causesLeft - 1) : undefined,
  };
}

export function logFault(message: string, error: unknown, facts: Record<string, unknown> = {}): void {
  logger.error(message, { ...facts, fault: describe(error, MAX_CAUSES) });
}

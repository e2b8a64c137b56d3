// The retries and timeouts of every AWS client.
import type { S3ClientConfig } from '@aws-sdk/client-s3';

type Strategy = Extract<S3ClientConfig['retryStrategy'], { recordSuccess: unknown }>;
type Token = Parameters<Strategy['recordSuccess']>[0];

const MAX_ATTEMPTS = 4;
/** The longest first pause in milliseconds, for each kind of fault that is worth a retry. */
const FIRST_PAUSE: Record<string, number | undefined> = { TRANSIENT: 50, THROTTLING: 1000 };

const token = (retries: number, pause: number): Token => ({ getRetryCount: () => retries, getRetryDelay: () => pause });

/**
 * Backs off as the SDK's own strategy does, but without its quota. That stops all retries after a run of faults,
 * and then each fault restarts a whole job, which asks far more of S3 than to repeat one call.
 */
const retryStrategy: Strategy = {
  acquireInitialRetryToken: async () => token(0, 0),
  async refreshRetryTokenForRetry(last, { errorType, error }) {
    const [retries, pause] = [last.getRetryCount(), FIRST_PAUSE[errorType]];
    if (pause === undefined || retries + 1 === MAX_ATTEMPTS) throw error;
    return token(retries + 1, Math.random() * pause * 2 ** retries);
  },
  recordSuccess() {},
};

export const CLIENT_OPTIONS = {
  maxAttempts: MAX_ATTEMPTS,
  retryStrategy,
  // The SDK waits for ever by default, and a stalled call would use up a whole invocation.
  requestHandler: { connectionTimeout: 5000, socketTimeout: 30_000 },
};

// The child process behind `startLambda`: loads one bundle and answers invocations.
import { peakBytes } from './peak.mjs';

const { handler } = await import(process.argv[2]);

process.on('message', async ({ id, event, timeoutMs, memoryMb }) => {
  const end = Date.now() + timeoutMs;
  const context = {
    functionName: 'shuttleplan-test',
    functionVersion: '$LATEST',
    invokedFunctionArn: 'arn:aws:lambda:us-east-1:000000000000:function:shuttleplan-test',
    memoryLimitInMB: String(memoryMb),
    awsRequestId: `request-${id}`,
    getRemainingTimeInMillis: () => end - Date.now(),
  };
  const outcome = await handler(event, context).then(
    (result) => ({ result }),
    (error) => ({ error: String(error) }),
  );
  // After the log, so that the parent has it by the time that it has the answer.
  process.stdout.write('', () => process.send({ id, ...outcome, peakBytes: peakBytes() }));
});
process.on('disconnect', () => process.exit());

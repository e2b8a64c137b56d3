import { EventBridgeClient, PutEventsCommand } from '@aws-sdk/client-eventbridge';
import { statusKey } from '../jobs/keys.ts';
import type { Status } from '../jobs/status.ts';
import { CLIENT_OPTIONS } from '../storage/s3-client.ts';
import { metrics } from './aws-deployment.ts';
import { variable } from './environment.ts';
import { logger } from './log.ts';

const eventBridge = new EventBridgeClient(CLIENT_OPTIONS);
const [stage, bucket, EventBusName] = ['STAGE', 'RESULTS_BUCKET', 'EVENT_BUS_NAME'].map(variable);

/** Tells EventBridge, the log and the metrics. An error's detail may name riders, so they get only its code. */
export async function announce({ job, state, updated, summary, files, error, run }: Status): Promise<void> {
  const DetailType = error ? 'Job Failed' : 'Job Done';
  const facts = { job, state, run: run.id, summary, error: error && { code: error.code } };
  const Detail = JSON.stringify({ formatVersion: 1, stage, ...facts, bucket, status: statusKey(job), files });
  const Entries = [{ EventBusName, Source: 'shuttleplan', DetailType, Detail }];
  const { FailedEntryCount, Entries: answers, $metadata } = await eventBridge.send(new PutEventsCommand({ Entries }));
  if (FailedEntryCount) {
    throw Object.assign(new Error(`EventBridge refused the event: ${answers?.[0].ErrorCode}`), { $metadata });
  }

  logger.info(DetailType, facts);
  metrics.addMetric(error ? 'JobsFailed' : 'JobsDone', 'Count', 1);
  if (summary) {
    metrics.addMetric('RidersPlanned', 'Count', summary.riders);
    metrics.addMetric('JobMilliseconds', 'Milliseconds', Date.parse(updated) - Date.parse(run.started));
  }
  metrics.publishStoredMetrics();
}

// What the upload and batch Lambdas share.
import { Metrics } from '@aws-lambda-powertools/metrics';
import type { Context } from 'aws-lambda';
import type { Deployment } from '../jobs/deployment.ts';
import { scanInbox } from '../jobs/inbox-scan.ts';
import type { InboxScan } from '../jobs/queue-message.ts';
import { SECOND } from '../model/units.ts';
import { S3Bucket } from '../storage/s3-bucket.ts';
import { s3Client } from '../storage/s3-client.ts';
import { defaultSettings, numberVariable, variable } from './environment.ts';
import { logger } from './log.ts';
import { enqueue } from './queue.ts';
import { traced } from './tracing.ts';

const s3 = traced(s3Client());

export const metrics = new Metrics();

export const deployment: Deployment = {
  inbox: new S3Bucket(s3, variable('INBOX_BUCKET')),
  results: new S3Bucket(s3, variable('RESULTS_BUCKET')),
  defaults: defaultSettings(),
  finalAfterDays: process.env.FINAL_AFTER_DAYS ? numberVariable('FINAL_AFTER_DAYS') : undefined,
  enqueue,
};

/** When to stop working, so that there is time left to abort an upload, write a status and answer. */
export function deadlineOf(context: Context): number {
  const remaining = context.getRemainingTimeInMillis();
  return Date.now() + remaining - Math.min(20 * SECOND, remaining / 4);
}

/** The alarm takes the file's name from the metric's dimension, which holds up to 1,024 ASCII characters. */
function reportBrokenSettings(file: string): void {
  logger.error('Settings cannot be read', { file });
  const metric = metrics.singleMetric();
  metric.addDimension('file', encodeURI(file).slice(0, 1024));
  metric.addMetric('BrokenSettings', 'Count', 1);
}

export async function runScan(from: InboxScan, deadline: number): Promise<void> {
  const { done, brokenSettings, ...tally } = await scanInbox(deployment, from, deadline);
  for (const file of brokenSettings) reportBrokenSettings(file);
  logger.info(done ? 'Sweep done' : 'Sweep continues through the queue', { folders: from.folders, ...tally });
  if (!done || !from.started) return;
  metrics.addMetric('BatchRuns', 'Count', 1);
  metrics.addMetric('JobsQueued', 'Count', tally.queued);
  metrics.publishStoredMetrics();
}

import { ChangeMessageVisibilityCommand, SendMessageBatchCommand, SQSClient } from '@aws-sdk/client-sqs';
import * as z from 'zod/mini';
import { messagesFor, type QueueMessage, queueMessageSchema } from '../jobs/queue-message.ts';
import { MINUTE, SECOND } from '../model/units.ts';
import { CLIENT_OPTIONS } from '../storage/client-options.ts';
import { variable } from './environment.ts';
import { traced } from './tracing.ts';

const MESSAGES_PER_CALL = 10;
const MAX_SENDS = 3;
const MAX_DELAY_SECONDS = 900;
/** For about this long after a bucket's versioning is first turned on, a new object may answer 404. */
const NEW_OBJECT_LAG = 15 * MINUTE;

const sqs = traced(new SQSClient(CLIENT_OPTIONS));
const QueueUrl = variable('QUEUE_URL');

/** SQS can refuse some messages of a call that it answers with 200. */
async function send(messages: QueueMessage[], DelaySeconds: number): Promise<void> {
  let Entries = messages.map((message, index) => ({
    Id: String(index),
    MessageBody: JSON.stringify(message),
    DelaySeconds,
  }));
  for (let sends = 1; Entries.length > 0; sends++) {
    const { Failed = [], $metadata } = await sqs.send(new SendMessageBatchCommand({ QueueUrl, Entries }));
    if (Failed.length > 0 && sends === MAX_SENDS) {
      throw Object.assign(new Error(`SQS refused ${Failed.length} messages: ${Failed[0].Code}`), { $metadata });
    }
    Entries = Entries.filter(({ Id }) => Failed.some((failure) => failure.Id === Id));
  }
}

export async function enqueue(messages: QueueMessage[], delay = 0): Promise<void> {
  const seconds = Math.min(MAX_DELAY_SECONDS, Math.ceil(delay / SECOND));
  for (let at = 0; at < messages.length; at += MESSAGES_PER_CALL)
    await send(messages.slice(at, at + MESSAGES_PER_CALL), seconds);
}

/** Makes a message come again after so many seconds, unless it is deleted first. */
export async function redeliverIn(seconds: number, ReceiptHandle: string): Promise<void> {
  await sqs.send(
    new ChangeMessageVisibilityCommand({ QueueUrl, ReceiptHandle, VisibilityTimeout: Math.ceil(seconds) }),
  );
}

const s3Record = z.object({ eventName: z.string(), s3: z.object({ object: z.object({ key: z.string() }) }) });
const bodySchema = z.union([
  queueMessageSchema,
  z.object({ Records: z.array(s3Record) }),
  z.object({ Event: z.literal('s3:TestEvent') }),
]);

/** What a message asks for. It throws for one that is neither ours nor S3's. */
export function messagesIn(body: string): QueueMessage[] {
  const parsed = bodySchema.parse(JSON.parse(body));
  if ('Event' in parsed) return [];
  if (!('Records' in parsed)) return [parsed];
  return parsed.Records.flatMap(({ eventName, s3 }) => {
    const key = decodeURIComponent(s3.object.key.replaceAll('+', ' '));
    return messagesFor(key, eventName.includes('ObjectCreated') ? 'created' : 'removed', NEW_OBJECT_LAG);
  });
}

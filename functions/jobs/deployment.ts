import type { Limits } from '../model/limits.ts';
import type { Settings } from '../model/settings.ts';
import type { Bucket } from '../storage/bucket.ts';
import type { QueueMessage } from './queue-message.ts';
import type { Status } from './status.ts';

/** Where jobs live: a stage on AWS, or a data folder. */
export interface Deployment {
  inbox: Bucket;
  results: Bucket;
  /** The weakest layer of settings. */
  defaults: Settings;
  /** Queues every message or throws. Where workers have a time limit, the queue holds them back for `delay` milliseconds. */
  enqueue(messages: QueueMessage[], delay?: number): Promise<void>;
}

/** A deployment as the one who plans its jobs sees it. */
export interface Worker extends Deployment {
  limits: Limits;
  /** Called at least once for a job that ends as `done` or `failed`. */
  announce(status: Status): Promise<void>;
}

/** One handing over of a queued message. */
export interface Delivery {
  /** The same each time that the message comes. */
  message: string;
  /** From 1. */
  attempt: number;
  /** Whether the queue gives up on the message after this. */
  last: boolean;
  /** When to stop working, in epoch milliseconds, leaving time to say so. */
  deadline?: number;
}

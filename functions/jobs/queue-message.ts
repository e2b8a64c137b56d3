import * as z from 'zod/mini';
import { BATCH, folderOf, INCOMING, isSettings, jobOf } from './keys.ts';

const count = z.int().check(z.minimum(0));

const tally = z.object({ queued: count, upToDate: count, running: count, failed: count });
const sweep = z.object({
  /** Inbox folders that are still to be gone through. */
  folders: z.array(z.string()),
  /** The last key that was seen in the first of them. */
  after: z.optional(z.string()),
  /** Set for a scheduled run, which leaves a record. */
  started: z.optional(z.string()),
  tally: z.optional(tally),
});

/** What the queue carries besides S3's own events. Messages outlive a deployment, so only add to this. */
export const queueMessageSchema = z.union([z.object({ job: z.string() }), z.object({ sweep })]);

export type QueueMessage = z.infer<typeof queueMessageSchema>;
export type InboxScan = z.infer<typeof sweep>;
export type ScanCounts = z.infer<typeof tally>;

/**
 * What a change to an inbox key calls for. A message names only where to look, and whoever takes it looks at
 * what is there by then. That is why events may come twice, late or out of order.
 */
export function messagesFor(key: string, change: 'created' | 'removed'): QueueMessage[] {
  if (isSettings(key)) {
    const folder = folderOf(key) || INCOMING;
    return folder.startsWith(INCOMING) ? [{ sweep: { folders: [folder] } }] : [];
  }
  const job = change === 'created' && !key.startsWith(BATCH) && jobOf(key);
  return job ? [{ job }] : [];
}

import { scheduledScan } from '../jobs/inbox-scan.ts';
import { DataFolder } from './data-folder.ts';

export interface BatchOutcome {
  done: number;
  failed: number;
  upToDate: number;
  hasBrokenSettings: boolean;
}

/** Makes one scheduled run over a data folder, and does the work that it finds. */
export async function runBatch(options: { data: string }): Promise<BatchOutcome> {
  const folder = new DataFolder(options.data);
  await folder.enqueue([{ sweep: scheduledScan() }]);
  await folder.idle();
  return { ...folder.counts, hasBrokenSettings: folder.hasBrokenSettings };
}

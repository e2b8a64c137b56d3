import { scheduledScan } from '../jobs/inbox-scan.ts';
import { DataFolder } from './data-folder.ts';

/** One scheduled run over a data folder, with the work that it finds. */
export async function runBatch(options: { data: string }): Promise<{ done: number; failed: number; upToDate: number }> {
  const folder = new DataFolder(options.data);
  await folder.enqueue([{ sweep: scheduledScan() }]);
  await folder.idle();
  return folder.counts;
}

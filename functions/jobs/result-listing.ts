import type { Bucket, ObjectVersion } from '../storage/bucket.ts';
import { jobOfLastResultFile } from './keys.ts';

/**
 * Tells from a listing of the results bucket which jobs have a result, at one request for 1,000 keys. It reads the
 * listing only as far as it is asked, so asking in the order of the inbox's keys goes through it once.
 */
export class ResultListing {
  readonly #objects: AsyncIterator<ObjectVersion>;
  /** When each job that the listing has passed last got a whole set of result files. */
  readonly #written = new Map<string, string>();
  /** The last key that was read, or undefined at the end of the listing. */
  #position: string | undefined = '';

  constructor(results: Bucket, folder: string, after?: string) {
    this.#objects = results.list(folder, after)[Symbol.asyncIterator]();
  }

  /** Each call must have ended before the next is made. */
  async hasResultSince(job: string, time: string): Promise<boolean> {
    // S3 sorts keys by their bytes, and "0" is the character after "/".
    const end = Buffer.from(`${job}0`);
    while (this.#position !== undefined && Buffer.from(this.#position).compare(end) < 0) await this.#advance();
    return (this.#written.get(job) ?? '') >= time;
  }

  async #advance(): Promise<void> {
    const next = await this.#objects.next();
    this.#position = next.done ? undefined : next.value.key;
    const job = next.done ? undefined : jobOfLastResultFile(next.value.key);
    if (job && next.value.modified > (this.#written.get(job) ?? '')) this.#written.set(job, next.value.modified);
  }
}

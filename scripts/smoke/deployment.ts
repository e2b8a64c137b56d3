export type BucketName = 'inbox' | 'results';

/** What the smoke test needs of a running shuttleplan, local or on AWS. */
export interface Deployment {
  /** Where the API is, with no slash at the end. */
  url: string;
  /** Whether routes that take or give data should refuse a stranger. */
  guarded: boolean;
  /** Calls the API as an authorised caller. */
  call(path: string, init?: RequestInit): Promise<Response>;
  /** Puts a file in the inbox. */
  drop(key: string, text: string): Promise<void>;
  /** Reads from the results bucket. */
  result(key: string): Promise<string | undefined>;
  /** Starts what the schedule would. */
  startBatch(): Promise<void>;
  /** Throws unless the bus for job events exists. Unset where there is no bus, or its name is not known. */
  findEventBus?(): Promise<void>;
  /** Deletes everything under a prefix that ends in a slash. */
  removeFolder(bucket: BucketName, prefix: string): Promise<void>;
  /** Lets go of whatever was started to reach it. */
  close(): Promise<void>;
}

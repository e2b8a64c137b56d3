import type { JobStore } from '../api/job-routes.ts';
import { S3Bucket } from '../storage/s3-bucket.ts';
import { s3Client } from '../storage/s3-client.ts';
import { s3Links } from '../storage/s3-links.ts';
import { numberVariable, variable } from './environment.ts';
import { traced } from './tracing.ts';

const s3 = traced(s3Client());
const [inbox, results] = ['INBOX_BUCKET', 'RESULTS_BUCKET'].map(variable);

export const jobStore: JobStore = {
  inbox: new S3Bucket(s3, inbox),
  results: new S3Bucket(s3, results),
  // Signing a link sends no request, so it has a client that is not traced.
  links: s3Links(s3Client(), inbox, results, numberVariable('MAX_UPLOAD_BYTES')),
};

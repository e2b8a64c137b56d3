import { S3Client } from '@aws-sdk/client-s3';
import { CLIENT_OPTIONS } from './client-options.ts';

// Response checksums would add a parameter to signed links, and do not cover a resumed read.
export const s3Client = (): S3Client =>
  new S3Client({ ...CLIENT_OPTIONS, responseChecksumValidation: 'WHEN_REQUIRED' });

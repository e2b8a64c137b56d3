import { GetObjectCommand, type S3Client } from '@aws-sdk/client-s3';
import { createPresignedPost } from '@aws-sdk/s3-presigned-post';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import type { Links } from './bucket.ts';

/** The form's policy allows one key, a bounded size and no other field, so an upload cannot carry metadata. */
export function s3Links(client: S3Client, inbox: string, results: string, maxUploadBytes: number): Links {
  return {
    maxUploadBytes,
    upload: (key, seconds) =>
      createPresignedPost(client, {
        Bucket: inbox,
        Key: key,
        Expires: seconds,
        Conditions: [['content-length-range', 0, maxUploadBytes]],
      }),
    download: (key, seconds, disposition) =>
      getSignedUrl(
        client,
        new GetObjectCommand({ Bucket: results, Key: key, ResponseContentDisposition: disposition }),
        { expiresIn: seconds },
      ),
  };
}

// Streams an object to S3 through a few buffers that are used again and again. The SDK's own `Upload` allocates every
// part anew, and collecting those cost a large job a seventh of its time. It also stops reading while its parts travel.
import {
  AbortMultipartUploadCommand,
  type CompletedPart,
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  PutObjectCommand,
  type S3Client,
  UploadPartCommand,
} from '@aws-sdk/client-s3';

/** S3 takes 10,000 parts, so this allows a result of 78 GiB. */
export const PART_BYTES = 8 * 2 ** 20;
/** One is filled while the others travel. */
const BUFFERS = 3;

interface Target {
  Bucket: string;
  Key: string;
}

/** TLS and the signed CRC32 already guard a part's bytes, so the signer is spared a second pass over them. */
function withUnsignedBody(command: UploadPartCommand): UploadPartCommand {
  command.middlewareStack.add(
    (next) => (args) => {
      (args.request as { headers: Record<string, string> }).headers['x-amz-content-sha256'] = 'UNSIGNED-PAYLOAD';
      return next(args);
    },
    { step: 'build' },
  );
  return command;
}

class MultipartUpload {
  readonly #client: S3Client;
  readonly #upload: Target & { UploadId: string | undefined };
  readonly #parts: Promise<CompletedPart>[] = [];

  private constructor(client: S3Client, target: Target, UploadId: string | undefined) {
    this.#client = client;
    this.#upload = { ...target, UploadId };
  }

  static async begin(client: S3Client, target: Target, ContentType: string): Promise<MultipartUpload> {
    const command = new CreateMultipartUploadCommand({ ...target, ContentType, ChecksumAlgorithm: 'CRC32' });
    return new MultipartUpload(client, target, (await client.send(command)).UploadId);
  }

  /** Sends the next part, and waits only for the oldest one that still holds a buffer. */
  async add(Body: Uint8Array): Promise<void> {
    const PartNumber = this.#parts.length + 1;
    const part = this.#client
      .send(withUnsignedBody(new UploadPartCommand({ ...this.#upload, PartNumber, Body, ChecksumAlgorithm: 'CRC32' })))
      .then(({ ETag, ChecksumCRC32 }) => ({ PartNumber, ETag, ChecksumCRC32 }));
    // A fault is thrown when the part is waited for.
    part.catch(() => {});
    this.#parts.push(part);
    await this.#parts.at(-BUFFERS);
  }

  async complete(): Promise<void> {
    const Parts = await Promise.all(this.#parts);
    await this.#client.send(new CompleteMultipartUploadCommand({ ...this.#upload, MultipartUpload: { Parts } }));
  }

  /** A part that lands after the abort would be kept, so all must settle first. */
  async abort(): Promise<void> {
    await Promise.allSettled(this.#parts);
    await this.#client.send(new AbortMultipartUploadCommand(this.#upload));
  }
}

/** The last part is the only short one, and may be empty. A part's bytes last until `BUFFERS` more have been asked for. */
async function* partsOf(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const buffers = [new Uint8Array(PART_BYTES)];
  let [turn, length] = [0, 0];
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const piece = chunk.subarray(at, at + PART_BYTES - length);
      buffers[turn].set(piece, length);
      at += piece.length;
      length += piece.length;
      if (length < PART_BYTES) continue;
      yield buffers[turn];
      [turn, length] = [(turn + 1) % BUFFERS, 0];
      buffers[turn] ??= new Uint8Array(PART_BYTES);
    }
  }
  yield buffers[turn].subarray(0, length);
}

/** The object appears whole or not at all. */
export async function uploadObject(
  client: S3Client,
  target: Target,
  chunks: AsyncIterable<Uint8Array>,
  ContentType: string,
): Promise<void> {
  let upload: MultipartUpload | undefined;
  try {
    for await (const Body of partsOf(chunks)) {
      if (Body.length === PART_BYTES) upload ??= await MultipartUpload.begin(client, target, ContentType);
      if (!upload) await client.send(new PutObjectCommand({ ...target, Body, ContentType }));
      else if (Body.length > 0) await upload.add(Body);
    }
    await upload?.complete();
  } catch (error) {
    // The first fault is the one to report. The bucket's lifecycle rule clears what an abort cannot.
    await upload?.abort().catch(() => {});
    throw error;
  }
}

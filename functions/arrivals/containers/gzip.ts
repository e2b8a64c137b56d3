// Loaded only for a gzip file.
import { damagedGzip } from './signatures.ts';
import { sliced } from './stream.ts';

/** The part of Node's zlib that is used here. Its own types are not at hand where this is compiled for a browser. */
interface Zlib {
  createGunzip(options: { chunkSize: number; highWaterMark: number }): GunzipStream;
}

interface GunzipStream extends AsyncIterable<Uint8Array> {
  /** How many of the packed bytes it has used. */
  readonly bytesWritten: number;
  readonly destroyed: boolean;
  write(chunk: Uint8Array): boolean;
  end(): void;
  destroy(): void;
  on(event: 'drain' | 'close', listener: () => void): this;
}

/** Asking at run time leaves a bundler no import to resolve. Browsers give nothing, and nor does Node before 20.16. */
const platform = globalThis as { process?: { getBuiltinModule?(name: 'node:zlib'): unknown } };

/** zlib unpacks one chunk on another thread while the last is parsed, and holds about `highWaterMark` on each side. */
const BUFFERS = { chunkSize: 2 ** 18, highWaterMark: 2 ** 20 };

/** Writes the chunks to the stream, and returns their length less the zeros that end them. */
async function feed(stream: GunzipStream, chunks: AsyncIterable<Uint8Array>, stop: AbortSignal): Promise<number> {
  let wake = (): void => {};
  stream.on('drain', () => wake()).on('close', () => wake());
  let [length, unpaddedLength] = [0, 0];
  for await (const chunk of sliced(chunks, BUFFERS.highWaterMark)) {
    const last = chunk.findLastIndex((byte) => byte !== 0);
    if (last >= 0) unpaddedLength = length + last + 1;
    length += chunk.length;
    // The stream keeps what it is given, and the source may reuse its chunk.
    if (!stream.destroyed && !stream.write(new Uint8Array(chunk)))
      await new Promise<void>((resolve) => (wake = resolve));
    if (stop.aborted) break;
  }
  stream.end();
  return unpaddedLength;
}

async function* zlibGunzip(zlib: Zlib, chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const stream = zlib.createGunzip(BUFFERS);
  const stop = new AbortController();
  const feeding = feed(stream, chunks, stop.signal);
  const fed = feeding.catch(() => stream.destroy());
  try {
    yield* stream;
    // zlib takes a zero after a member for the end of the file, and would drop whatever follows the padding.
    if ((await feeding) > stream.bytesWritten) throw damagedGzip();
  } catch {
    stop.abort();
    // A fault in fetching the file is thrown here, and is not blamed on the file.
    await feeding;
    throw damagedGzip();
  } finally {
    stop.abort();
    await fed;
  }
}

export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const zlib = platform.process?.getBuiltinModule?.('node:zlib') as Zlib | undefined;
  yield* zlib ? zlibGunzip(zlib, chunks) : (await import('./portable-gzip.ts')).portableGunzip(chunks);
}

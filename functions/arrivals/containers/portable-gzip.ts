// Loaded only for a gzip file where there is no zlib, as in a browser. DecompressionStream will not do: it refuses a
// file of several members, which is what `cat a.gz b.gz`, pigz -i and bgzip make.
import { Inflate, type ZStream } from 'pako';
import { damagedGzip } from './signatures.ts';
import { sliced } from './stream.ts';

/** A piece can unpack to a thousand times its size before any limit is checked. */
const PIECE_BYTES = 2 ** 13;

const isPadding = (bytes: Uint8Array): boolean => bytes.every((byte) => byte === 0);

export async function* portableGunzip(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  let inflate = new Inflate();
  let state: ZStream | undefined;
  for await (const piece of sliced(chunks, PIECE_BYTES)) {
    // A member may end just where a piece does, and zeros may pad the last.
    if (inflate.ended && isPadding(piece)) continue;
    if (inflate.ended) inflate = new Inflate();
    const unpacked: Uint8Array[] = [];
    inflate.onStart = (started) => (state = started);
    inflate.onData = (chunk) => unpacked.push(chunk);
    // pako stops at a zero after a member, and would drop whatever follows the padding.
    if (!inflate.push(piece) || !isPadding(piece.subarray(state?.next_in))) throw damagedGzip();
    yield* unpacked;
  }
  if (!inflate.ended) throw damagedGzip();
}

import * as fs from 'node:fs';
import { misuse } from './arguments.ts';

type Chunks = AsyncIterable<Uint8Array | string> | Iterable<string>;

async function toStdout(chunks: Chunks): Promise<void> {
  // Each write's callback gets the error too.
  process.stdout.on('error', () => {});
  for await (const chunk of chunks) {
    await new Promise<void>((resolve, reject) =>
      process.stdout.write(chunk, (error) => (error ? reject(error) : resolve())),
    );
  }
}

/** A copy of one chunk is written, on another thread, while the next is made. */
async function toDescriptor(descriptor: number, chunks: Chunks): Promise<void> {
  let written: Promise<Error | null> = Promise.resolve(null);
  let copy = new Uint8Array(0);
  const settle = async (): Promise<void> => {
    const error = await written;
    if (error) throw error;
  };
  for await (const chunk of chunks) {
    await settle();
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    if (bytes.length > copy.length) copy = new Uint8Array(2 * bytes.length);
    copy.set(bytes);
    written = new Promise((resolve) => fs.writeFile(descriptor, copy.subarray(0, bytes.length), resolve));
  }
  await settle();
}

function create(path: string, shownPath: string): number {
  try {
    return fs.openSync(path, 'w');
  } catch (error) {
    throw misuse(
      `Cannot write to ${JSON.stringify(shownPath)} (${(error as NodeJS.ErrnoException).code}). Check --out.`,
      'out',
    );
  }
}

export const isSameFile = (one: string, other: string): boolean =>
  fs.existsSync(one) && fs.existsSync(other) && fs.realpathSync(one) === fs.realpathSync(other);

/** Refuses an output that would replace one of the inputs. */
export function assertApart(out: string | undefined, inputs: string[]): void {
  if (out !== undefined && inputs.some((input) => isSameFile(input, out))) {
    throw misuse('--out names a file that is being read, which would be lost. Give the plan another name.', 'out');
  }
}

/** To standard output, or to a file that appears whole or not at all. */
export async function writeOut(out: string | undefined, chunks: Chunks): Promise<void> {
  if (out === undefined) return fs.fstatSync(1).isFile() ? toDescriptor(1, chunks) : toStdout(chunks);
  const exists = fs.existsSync(out);
  // A device or a pipe cannot be renamed over.
  if (exists && !fs.statSync(out).isFile()) return toDescriptor(create(out, out), chunks);
  const target = exists ? fs.realpathSync(out) : out;
  const draft = `${target}.${process.pid}.part`;
  const descriptor = create(draft, out);
  try {
    if (exists) fs.fchmodSync(descriptor, fs.statSync(target).mode);
    await toDescriptor(descriptor, chunks);
    fs.closeSync(descriptor);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

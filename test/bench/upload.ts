// A large file through the bundled upload handler and the real SDK, against the command on the same file.
import assert from 'node:assert/strict';
import { createReadStream, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { startStage } from '../e2e/stage.ts';
import { command, ROWS } from './files.ts';
import { against, duration, heading, median, ROUNDS, row, scratch, timed } from './measure.ts';
import { PLAIN, writeShape } from './shapes.ts';

const [input, manifest] = ['upload.csv', 'manifest.csv'].map((name) => join(scratch, name));
const megabytes = (bytes) => (bytes / 1e6).toFixed(0);

/**
 * The loopback S3 takes longer to hash and join a manifest than the handler takes to make it, so its parts are only
 * counted. Returns the bytes so far, by key.
 */
function discardManifests(aws) {
  const sizes = new Map();
  aws.intercept(async ({ key, method, query }, response, request) => {
    const isUpload = method === 'PUT' || query?.has('uploadId');
    if (!key?.endsWith('/manifest.csv') || !isUpload) return false;
    for await (const { length } of request) if (method === 'PUT') sizes.set(key, (sizes.get(key) ?? 0) + length);
    response.writeHead(200, { etag: '"discarded"' });
    response.end(method === 'PUT' ? '' : '<CompleteMultipartUploadResult></CompleteMultipartUploadResult>');
    return true;
  });
  return sizes;
}

/** One job in a new process, which is timed once it has loaded. */
async function handle() {
  const key = 'incoming/large.csv';
  const stage = await startStage();
  try {
    const settings = { capacity: String(PLAIN.seats), 'round-trip': `${PLAIN.tripMs}ms` };
    await stage.aws.drop(key, createReadStream(input), settings);
    await stage.upload.invoke({ Records: [] });
    const sizes = discardManifests(stage.aws);
    const { seconds } = await timed(() => stage.drain(), 1);
    const { summary, files } = await stage.status(key);
    assert.equal(summary.riders, ROWS);
    return { seconds, peak: stage.upload.peakBytes, size: sizes.get(files.manifest) };
  } finally {
    await stage.close();
  }
}

export async function upload() {
  const columns = ['Rows', 'MB in', 'MB of manifest', 'Time', 'Times as long', 'Peak MB'];
  heading('The upload handler, with four results / the command, with a manifest', ...columns);
  writeShape(input, PLAIN, ROWS);
  const [jobs, commands] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    jobs.push(await handle());
    commands.push(command(input, PLAIN, '--out', manifest));
    assert.equal(jobs[round].size, statSync(manifest).size, 'The manifests differ in size.');
    rmSync(manifest);
  }
  const [handler, alone] = [jobs, commands].map((runs) => median(runs.map(({ seconds }) => seconds)));
  const [peak, most] = [Math.max(...jobs.map(({ peak }) => peak)), 100e6 + 28 * ROWS];
  row(
    ROWS,
    megabytes(statSync(input).size),
    megabytes(jobs[0].size),
    `${duration(handler)} / ${duration(alone)}`,
    against(`${(handler / alone).toFixed(2)}x for at most 1.5x`, handler <= 1.5 * alone),
    against(`${megabytes(peak)} of ${megabytes(most)}`, peak <= most),
  );
  rmSync(input);
}

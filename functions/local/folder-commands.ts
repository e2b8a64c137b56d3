import { join, resolve } from 'node:path';
import { pluralize, quoted } from '../model/words.ts';
import { lastValue, misuse, parseArguments } from './arguments.ts';
import { runBatch } from './batch.ts';
import { serve } from './serve.ts';

const DEFAULT_DATA = '.shuttleplan';

function optionsOf(args: string[], names: string[]): Record<string, string | undefined> {
  const { files, flags } = parseArguments(args, names);
  if (files.length > 0) throw misuse(`This command takes no ${quoted(files[0])}. To name the data folder, use --data.`);
  return Object.fromEntries(names.map((name) => [name, lastValue(flags, name)]));
}

export async function serveCommand(args: string[], web: URL): Promise<void> {
  const { port = '3000', data = DEFAULT_DATA } = optionsOf(args, ['port', 'data']);
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw misuse('--port must be a whole number from 0 (any free port) to 65535.', 'port');
  const server = await serve({ port: Number(port), data, web, threaded: true });
  console.log(`Serving the page and the API at ${server.url}`);
  console.error(`Files copied into ${join(resolve(data), 'inbox', 'incoming')} are planned too. Ctrl+C stops.`);
  // A second signal ends the process at once, and the next start finishes what was left.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close());
}

/** Returns the exit code. */
export async function batchCommand(args: string[]): Promise<number> {
  const { data = DEFAULT_DATA } = optionsOf(args, ['data']);
  const { done, failed, upToDate, hasBrokenSettings } = await runBatch({ data });
  console.log(`${pluralize(done, 'job')} planned, ${failed} failed, ${upToDate} up to date, in ${resolve(data)}`);
  return failed > 0 || hasBrokenSettings ? 2 : 0;
}

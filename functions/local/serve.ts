import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { relative, sep } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { type FSWatcher, watch } from 'chokidar';
import { Cron } from 'croner';
import { createApp, toFetchResponse } from '../api/app.ts';
import { refusal } from '../api/http.ts';
import { scheduledScan } from '../jobs/inbox-scan.ts';
import { API_JOBS } from '../jobs/keys.ts';
import { messagesFor } from '../jobs/queue-message.ts';
import { DataFolder, printFault, STABLE_FOR } from './data-folder.ts';
import { SignedLinks } from './signed-links.ts';
import { ThreadedFolder } from './threaded-folder.ts';

export interface ServeOptions {
  /** 0 takes any free port. */
  port: number;
  data: string;
  /** The folder of the built page. */
  web?: URL;
  /** When batch folders are planned, besides at the start: a cron pattern in local time. */
  schedule?: string;
  /** How many milliseconds a copied file must be unchanged to count as whole. */
  stableFor?: number;
  /** Whether jobs run on a thread of their own. */
  threaded?: boolean;
}

const LOOPBACK = /^(https?:\/\/)?(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/** Any web page can make a browser call loopback, from its own origin or under a host name that it has rebound. */
function isLocal({ headers }: Request): boolean {
  return LOOPBACK.test(headers.get('host') ?? '') && LOOPBACK.test(headers.get('origin') ?? 'localhost');
}

async function listen(server: Server, port: number): Promise<string> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw cause;
    throw new Error(`Port ${port} is in use. Stop what is using it, or choose another with --port.`, { cause });
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Stands in for the inbox's notifications. */
async function watchInbox(folder: DataFolder, stableFor: number): Promise<FSWatcher> {
  const keyOf = (path: string): string => relative(folder.inbox.root, path).replaceAll(sep, '/');
  const watcher = watch(folder.inbox.root, {
    ignoreInitial: true,
    followSymlinks: false,
    // The upload route queues its own files.
    ignored: (path) => keyOf(path).startsWith(API_JOBS),
    awaitWriteFinish: { stabilityThreshold: stableFor, pollInterval: 50 },
  });
  watcher.on('error', (error) => printFault(error, 'Fault in watching the inbox'));
  watcher.on('all', (event, path) => {
    if (!event.endsWith('Dir')) folder.enqueue(messagesFor(keyOf(path), event === 'unlink' ? 'removed' : 'created'));
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  return watcher;
}

/** Runs the API, the inbox and the schedule on one machine, with folders for the buckets. */
export async function serve(options: ServeOptions): Promise<{ url: string; close(): Promise<void> }> {
  const { port, data, web, schedule = '*/15 * * * *', stableFor = STABLE_FOR } = options;
  const folder = options.threaded ? new ThreadedFolder(data, stableFor) : new DataFolder(data, stableFor);
  const server = createServer();
  const url = await listen(server, port);

  const links = new SignedLinks(url);
  const app = createApp({
    web,
    defaults: folder.defaults,
    logFault: printFault,
    jobStore: () => ({ inbox: folder.inbox, results: folder.results, links }),
    identitiesOf: () => ['local'],
  });
  links.mount(app, folder);
  const answer = (request: Request): Response | Promise<Response> =>
    isLocal(request)
      ? app.fetch(request)
      : toFetchResponse(refusal('forbidden', `This server answers only as ${url}.`));
  server.on('request', getRequestListener(answer, { overrideGlobalObjects: false }));

  const watcher = await watchInbox(folder, stableFor);
  const batch = (): Promise<void> => folder.enqueue([{ sweep: scheduledScan() }]);
  const cron = new Cron(schedule, batch);
  // Finds what came while nothing was watching, and what a killed server left unfinished.
  await batch();

  async function close(): Promise<void> {
    cron.stop();
    server.close().closeAllConnections();
    await Promise.all([watcher.close(), folder.close()]);
  }
  return { url, close };
}

// Tries the API, the inbox and the batch of a running shuttleplan with a list whose plan is known, then deletes what it made.
import { randomUUID } from 'node:crypto';
import { parseArgs } from 'node:util';
import { CHECKS } from './smoke/checks.ts';
import type { Deployment } from './smoke/deployment.ts';
import { localDeployment, temporaryDeployment } from './smoke/local.ts';

const USAGE = `npm run smoke                                      a serve of its own
npm run smoke -- --url URL --data DIR              a serve that is running
npm run smoke -- --outputs cdk.out/outputs.json    AWS; with JWT, set SHUTTLEPLAN_TOKEN

--timeout SECONDS    how long each check may wait (default 180)`;

const text = { type: 'string' } as const;
const FLAGS = { url: text, data: text, outputs: text, timeout: text, help: { type: 'boolean' } } as const;

/** `fetch` says only "fetch failed", and keeps the reason in its cause. */
const reason = (error: unknown): string =>
  error instanceof Error ? error.message + (error.cause ? `: ${reason(error.cause)}` : '') : String(error);

async function connect({ url, data, outputs }: { url?: string; data?: string; outputs?: string }): Promise<Deployment> {
  if (url && data && outputs === undefined) return localDeployment(url, data);
  if ((url ?? data) !== undefined) throw new Error(`Give both --url and --data, or --outputs alone.\n\n${USAGE}`);
  if (outputs === undefined) return temporaryDeployment();
  const { awsDeployment } = await import('./smoke/aws.ts');
  return awsDeployment(outputs, process.env.SHUTTLEPLAN_TOKEN);
}

async function passes(title: string, step: () => Promise<void>): Promise<boolean> {
  try {
    await step();
    console.log(`ok    ${title}`);
    return true;
  } catch (error) {
    console.log(`FAIL  ${title}\n${reason(error).replace(/^/gm, '      ')}`);
    return false;
  }
}

async function smoke(deployment: Deployment, seconds: number): Promise<boolean> {
  console.log(`Trying ${deployment.url}`);
  // A signal ends the checks, and the cleaning up still happens.
  const stopped = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopped.abort());

  const shared = { deployment, name: `smoke-${randomUUID()}`, litter: [] as string[] };
  const outcomes: boolean[] = [];
  for (const [title, check] of Object.entries(CHECKS)) {
    if (stopped.signal.aborted) break;
    const signal = AbortSignal.any([stopped.signal, AbortSignal.timeout(seconds * 1000)]);
    outcomes.push(await passes(title, () => check({ ...shared, signal })));
  }
  // EventBridge accepts events for a bus that does not exist, so a job that was announced proves nothing about it.
  if (deployment.findEventBus) outcomes.push(await passes('the event bus', deployment.findEventBus));
  const cleaned = await passes('cleaning up', async () => {
    // The inputs go first, or a scheduled run could plan them again.
    for (const bucket of ['inbox', 'results'] as const) {
      for (const prefix of shared.litter) await deployment.removeFolder(bucket, prefix);
    }
  });
  return cleaned && outcomes.every(Boolean) && !stopped.signal.aborted;
}

async function main(): Promise<number> {
  const { help, timeout = '180', ...target } = parseArgs({ options: FLAGS }).values;
  if (help) {
    console.log(USAGE);
    return 0;
  }
  if (!/^[1-9]\d{0,4}$/.test(timeout)) throw new Error('--timeout must be a whole number of seconds.');
  const deployment = await connect(target);
  try {
    return (await smoke(deployment, Number(timeout))) ? 0 : 1;
  } finally {
    await deployment.close();
  }
}

process.exitCode = await main().catch((error) => {
  console.error(reason(error));
  return 2;
});

import { randomUUID } from 'node:crypto';
import { eraseJob, readErasureMarker } from '../jobs/erasure.ts';
import { readJobRecord, writeJobRecord } from '../jobs/job-record.ts';
import { apiJobId, apiJobKey, type ResultKeys } from '../jobs/keys.ts';
import { readStatus, type Status, shownSettings } from '../jobs/status.ts';
import { MAX_SETTINGS_BYTES } from '../model/limits.ts';
import type { Notice } from '../model/notice.ts';
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import { SECOND } from '../model/units.ts';
import { sizeText } from '../model/words.ts';
import { noLastResult } from '../planning/revision/last-plan.ts';
import { complete, layerSettings, parseSettings } from '../planning/settings.ts';
import type { Bucket, Links } from '../storage/bucket.ts';
import { sha256 } from '../storage/sha256.ts';
import { type HttpRequest, type HttpResponse, jsonResponse, refusal } from './http.ts';
import { bodyTooLarge, MAX_BODY_BYTES } from './limits.ts';
import { querySettings } from './query.ts';

const LINK_SECONDS = 15 * 60;

export interface JobStore {
  inbox: Bucket;
  results: Bucket;
  links: Links;
}

const isOwner = (identities: string[], owner: string): boolean => identities.map(sha256).includes(owner);

/** Another caller's job gets the same answer as one that never existed. */
const noSuchJob = (): HttpResponse => refusal('not-found', 'You have no job with this id, or it has expired.');

function bodySettings(body: Uint8Array): Settings {
  const upload = 'Send only settings here, and upload the arrivals with the form in the answer.';
  if (body.length > MAX_BODY_BYTES) {
    const longPlan = `A longer previous may go beside the arrivals in a JSON file, up to ${sizeText(MAX_SETTINGS_BYTES)}.`;
    throw new Problem('too-large', `${bodyTooLarge().message} ${upload} ${longPlan}`);
  }
  let given: unknown;
  try {
    given = JSON.parse(new TextDecoder().decode(body).trim() || '{}');
  } catch {
    throw new Problem('invalid-settings', `The body is not valid JSON. ${upload}`);
  }
  if (Object.hasOwn(given ?? {}, 'arrivals')) throw new Problem('invalid-settings', upload, { setting: 'arrivals' });
  return parseSettings(given);
}

export async function postJob(
  store: JobStore,
  caller: string,
  request: HttpRequest,
  defaults: Settings,
): Promise<HttpResponse> {
  const settings = layerSettings(bodySettings(request.body), querySettings(request.query));
  if (settings.previous === 'last') throw noLastResult();
  const layered = layerSettings(defaults, settings);
  // A missing setting is reported now, and not after a long upload.
  complete(layered);

  const id = randomUUID();
  const job = apiJobKey(id);
  const created = new Date().toISOString();
  await writeJobRecord(store.results, job, { formatVersion: 1, owner: sha256(caller), created, settings, defaults });
  const upload = {
    ...(await store.links.upload(job, LINK_SECONDS)),
    expires: new Date(Date.parse(created) + LINK_SECONDS * SECOND).toISOString(),
    maxBytes: store.links.maxUploadBytes,
  };
  const waiting = { formatVersion: 1, id, state: 'waiting', created, settings: shownSettings(layered) };
  return jsonResponse({ ...waiting, upload }, 201, { location: `/v1/jobs/${id}` });
}

/** Names a download after its job, so that the files of several jobs can share a folder. A report opens in the browser. */
function dispositionOf(id: string, key: string): string {
  const name = `shuttleplan-${id.slice(0, 8)}-${key.split('/').at(-1)}`;
  return `${name.endsWith('.html') ? 'inline' : 'attachment'}; filename="${name}"`;
}

async function downloadsOf(links: Links, id: string, files: ResultKeys): Promise<ResultKeys> {
  const pairs = Object.entries(files).map(async ([name, key]) => [
    name,
    await links.download(key, LINK_SECONDS, dispositionOf(id, key)),
  ]);
  return Object.fromEntries(await Promise.all(pairs));
}

/** A status from version 1.0 has only the text of its warnings. */
const noticesOf = ({ notices, warnings }: Status): Notice[] | undefined =>
  notices ?? warnings?.map((detail) => ({ code: 'warning', detail, remedies: [] }));

export async function getJob({ results, links }: JobStore, identities: string[], id: string): Promise<HttpResponse> {
  const job = apiJobKey(id);
  const record = apiJobId(job) ? await readJobRecord(results, job) : undefined;
  if (!record || !isOwner(identities, record.owner)) return noSuchJob();

  const { status } = await readStatus(results, job);
  const known = { formatVersion: 1, id, state: status?.state ?? 'waiting', created: record.created };
  if (!status)
    return jsonResponse({ ...known, settings: shownSettings(layerSettings(record.defaults, record.settings)) });
  const { job: _job, run: _run, ...fields } = status;
  const { files, lastResult } = status;
  return jsonResponse({
    ...known,
    ...fields,
    notices: noticesOf(status),
    downloads: files && (await downloadsOf(links, id, files)),
    lastResult: lastResult && { ...lastResult, downloads: await downloadsOf(links, id, lastResult.files) },
  });
}

export async function deleteJob(store: JobStore, identities: string[], id: string): Promise<HttpResponse> {
  const job = apiJobKey(id);
  if (!apiJobId(job)) return noSuchJob();
  const stored = (await readJobRecord(store.results, job)) ?? (await readErasureMarker(store.results, job));
  if (!stored || !isOwner(identities, stored.owner)) return noSuchJob();
  await eraseJob(store, id, stored.owner);
  return { status: 204, headers: {}, body: '' };
}

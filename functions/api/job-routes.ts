import { createHash, randomUUID } from 'node:crypto';
import { readJobRecord, writeJobRecord } from '../jobs/job-record.ts';
import { apiJobKey, type ResultKeys } from '../jobs/keys.ts';
import { readStatus } from '../jobs/status.ts';
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import { SECOND } from '../model/units.ts';
import { complete, parseSettings } from '../planning/settings.ts';
import type { Bucket, Links } from '../storage/bucket.ts';
import { type HttpRequest, type HttpResponse, jsonResponse, refusal } from './http.ts';
import { bodyTooLarge, MAX_BODY_BYTES } from './limits.ts';
import { querySettings } from './query.ts';

const LINK_SECONDS = 15 * 60;
const JOB_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

export interface JobStore {
  results: Bucket;
  links: Links;
}

const ownerOf = (caller: string): string => createHash('sha256').update(caller).digest('hex');

function bodySettings(body: Uint8Array): Settings {
  const upload = 'Send only settings here, and upload the arrivals with the form in the answer.';
  if (body.length > MAX_BODY_BYTES) throw new Problem('too-large', `${bodyTooLarge().message} ${upload}`);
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
  const settings = { ...bodySettings(request.body), ...querySettings(request.query) };
  // Better to hear of a missing setting now than after a long upload.
  complete({ ...defaults, ...settings });

  const id = randomUUID();
  const job = apiJobKey(id);
  const created = new Date().toISOString();
  await writeJobRecord(store.results, job, { formatVersion: 1, owner: ownerOf(caller), created, settings, defaults });
  const upload = {
    ...(await store.links.upload(job, LINK_SECONDS)),
    expires: new Date(Date.parse(created) + LINK_SECONDS * SECOND).toISOString(),
    maxBytes: store.links.maxUploadBytes,
  };
  const waiting = { formatVersion: 1, id, state: 'waiting', created, settings: { ...defaults, ...settings } };
  return jsonResponse({ ...waiting, upload }, 201, { location: `/v1/jobs/${id}` });
}

async function downloadsOf(files: ResultKeys, links: Links): Promise<ResultKeys> {
  const pairs = Object.entries(files).map(async ([name, key]) => [name, await links.download(key, LINK_SECONDS)]);
  return Object.fromEntries(await Promise.all(pairs));
}

export async function getJob({ results, links }: JobStore, caller: string, id: string): Promise<HttpResponse> {
  const job = apiJobKey(id);
  const record = JOB_ID.test(id) ? await readJobRecord(results, job) : undefined;
  // Another caller's job looks just like one that never was.
  if (record?.owner !== ownerOf(caller))
    return refusal('not-found', 'You have no job with this id, or it has expired.');

  const { status } = await readStatus(results, job);
  const { state = 'waiting', updated, inputs, progress, reason, summary, warnings, files, error } = status ?? {};
  const settings = status?.settings ?? { ...record.defaults, ...record.settings };
  const downloads = files && (await downloadsOf(files, links));
  const facts = { created: record.created, updated, inputs, settings, progress, reason };
  return jsonResponse({ formatVersion: 1, id, state, ...facts, summary, warnings, files, downloads, error });
}

// A fingerprint stands for all that a result depends on. Statuses store it, so a change to how it is worked out would
// plan every stored job again. It therefore covers only what users gave: no default of ours, and no wording.
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import type { ObjectHead, ObjectVersion } from '../storage/bucket.ts';
import { sha256 } from '../storage/sha256.ts';
import { LEGACY_NAMES, legacySettingsOn } from './metadata-settings.ts';

function sortKeys(_name: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * Metadata is hashed as it is stored, because a name that means nothing today may be a setting in a later version.
 * `settings` is whatever else decides the job's settings. The order of an object's keys does not count.
 */
export function fingerprintOf(files: ObjectHead[], settings: unknown): string {
  const versions = files.map(({ key, size, etag, modified, metadata }) => ({ key, size, etag, modified, metadata }));
  return sha256(JSON.stringify([versions, settings], sortKeys));
}

/** What version 1.0 stored, for the statuses that it wrote. The order of keys counts here. */
export const legacyFingerprint = (inputs: ObjectVersion[], layers: object): string =>
  sha256(JSON.stringify([inputs, layers]));

const inLegacyOrder = (settings: Settings): [string, unknown][] =>
  Object.entries(settings).sort(([a], [b]) => LEGACY_NAMES.indexOf(a) - LEGACY_NAMES.indexOf(b));

/** The layers as version 1.0 hashed them, or undefined where it would have refused the metadata. */
export function legacyLayers(files: ObjectHead[], defaults: Settings, folder: Settings): object | undefined {
  try {
    const settings = Object.fromEntries(files.flatMap((file) => inLegacyOrder(legacySettingsOn(file))));
    const inherited = [defaults, folder].flatMap(inLegacyOrder).filter(([name]) => !(name in settings));
    return { settings, defaults: Object.fromEntries(inherited) };
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

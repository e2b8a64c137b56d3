// Settings that are kept in the inbox: a folder's `settings.json`, and an object's metadata.
import { distance } from 'fastest-levenshtein';
import { collect } from '../model/bytes.ts';
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import { printable } from '../model/words.ts';
import { parseSettings } from '../planning/settings.ts';
import { SETTING_NAMES } from '../planning/settings-schema.ts';
import { type Bucket, ObjectChanged, type ObjectHead } from '../storage/bucket.ts';
import { folderOf, SETTINGS_FILE } from './keys.ts';

const MAX_SETTINGS_BYTES = 64 * 1024;

/** Parses one layer, saying in any problem where that layer is. */
function layer(file: string, place: string, given: () => unknown): Settings {
  try {
    return parseSettings(given());
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(error.code, `In ${place}${printable(file)}: ${error.message}`, { ...error.facts, file });
  }
}

function parseJson(bytes: Uint8Array): unknown {
  if (bytes.length > MAX_SETTINGS_BYTES) {
    throw new Problem('invalid-settings', 'The file is over 64 KiB. If it holds arrivals, give it another name.');
  }
  try {
    // Windows PowerShell writes UTF-16. The decoder drops a byte-order mark.
    return JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
  } catch (error) {
    const cause = printable((error as Error).message);
    throw new Problem('invalid-settings', `The file is not valid JSON (${cause}). Correct it and save it again.`);
  }
}

async function settingsIn(inbox: Bucket, folder: string): Promise<Settings | undefined> {
  for (;;) {
    const entry = await inbox.head(folder + SETTINGS_FILE);
    if (!entry) return undefined;
    try {
      const bytes = await collect(inbox.read(entry), MAX_SETTINGS_BYTES);
      return layer(entry.key, '', () => parseJson(bytes));
    } catch (error) {
      if (!(error instanceof ObjectChanged)) throw error;
    }
  }
}

export type FolderSettings = (folder: string) => Promise<Settings>;

/** Finds the nearest `settings.json` in or above a folder. It remembers its answers, so do not keep it for long. */
export function folderSettings(inbox: Bucket): FolderSettings {
  const known = new Map<string, Promise<Settings>>();
  const nearest: FolderSettings = (folder) => {
    const above = (): Settings | Promise<Settings> => (folder ? nearest(folderOf(folder.slice(0, -1))) : {});
    const settings = known.get(folder) ?? settingsIn(inbox, folder).then((own) => own ?? above());
    known.set(folder, settings);
    return settings;
  };
  return nearest;
}

/** S3 puts names in lower case, so `roundTrip` comes back as `roundtrip`. */
const squashed = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** One slip, or two letters exchanged in a longer name. */
function resembles(name: string, setting: string): boolean {
  return distance(name, setting) <= (name.length === setting.length && name.length > 5 ? 2 : 1);
}

/** Other tools add metadata of their own. A name close to a setting's is kept, so that it is refused as misspelt. */
function settingsAmong(metadata: ObjectHead['metadata']): Record<string, string> {
  const pairs = Object.entries(metadata).flatMap(([name, value]) => {
    const setting = SETTING_NAMES.find((known) => resembles(squashed(name), squashed(known)));
    return setting ? [[squashed(name) === squashed(setting) ? setting : name, value]] : [];
  });
  return Object.fromEntries(pairs);
}

/** The files make one plan, so a setting on any of them holds for all, and they must not disagree. */
export function metadataSettings(files: ObjectHead[]): Settings {
  const merged: Record<string, unknown> = {};
  for (const { key, metadata } of files) {
    for (const [setting, value] of Object.entries(layer(key, 'the metadata of ', () => settingsAmong(metadata)))) {
      if (setting in merged && String(merged[setting]) !== String(value)) {
        const detail = `The metadata of ${printable(key)} disagrees with another file's about ${setting}.`;
        const remedy = `Give it once, in the folder's ${SETTINGS_FILE}.`;
        throw new Problem('invalid-settings', `${detail} ${remedy}`, { setting, file: key });
      }
      merged[setting] = value;
    }
  }
  return merged;
}

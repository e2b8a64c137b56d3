// The `settings.json` files of the inbox.
import { collect } from '../model/bytes.ts';
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import { printable } from '../model/words.ts';
import { parseSettings } from '../planning/settings.ts';
import { type Bucket, isDenied, ObjectChanged, type ObjectVersion } from '../storage/bucket.ts';
import { folderOf, SETTINGS_FILE } from './keys.ts';

const MAX_SETTINGS_BYTES = 64 * 1024;

/** A `settings.json` that cannot be read, and why. */
export interface BrokenSettings {
  file: ObjectVersion;
  problem: Problem;
}

export type FolderSettings = { settings: Settings; broken?: undefined } | { broken: BrokenSettings };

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

function explainDenial(error: unknown): never {
  if (!isDenied(error)) throw error;
  throw new Problem('invalid-settings', "Access was denied. Check the file's permissions and its encryption key.");
}

async function settingsIn(inbox: Bucket, folder: string): Promise<FolderSettings | undefined> {
  for (;;) {
    const file = await inbox.head(folder + SETTINGS_FILE);
    if (!file) return undefined;
    try {
      const bytes = await collect(inbox.read(file), MAX_SETTINGS_BYTES).catch(explainDenial);
      return { settings: parseSettings(parseJson(bytes)) };
    } catch (error) {
      if (error instanceof ObjectChanged) continue;
      if (!(error instanceof Problem)) throw error;
      const detail = `In ${printable(file.key)}: ${error.message}`;
      return { broken: { file, problem: new Problem(error.code, detail, { ...error.facts, file: file.key }) } };
    }
  }
}

/** Finds the nearest `settings.json` in or above a folder. It remembers its answers, so do not keep it for long. */
export class SettingsFinder {
  /** The keys of the files found so far that cannot be read. */
  readonly brokenKeys: string[] = [];
  readonly #inbox: Bucket;
  readonly #known = new Map<string, Promise<FolderSettings>>();

  constructor(inbox: Bucket) {
    this.#inbox = inbox;
  }

  nearest(folder: string): Promise<FolderSettings> {
    const found = this.#known.get(folder) ?? this.#search(folder);
    this.#known.set(folder, found);
    return found;
  }

  async #search(folder: string): Promise<FolderSettings> {
    const own = await settingsIn(this.#inbox, folder);
    if (own?.broken) this.brokenKeys.push(own.broken.file.key);
    return own ?? (folder ? this.nearest(folderOf(folder.slice(0, -1))) : { settings: {} });
  }
}

// The work as one JSON file, with the list inside it.
import { base64Of, bytesOf } from '../../planning/event/list-files.ts';
import { SAVED_FILE } from '../../planning/event/saved-work/stored-form.ts';
import { storedFormOf, workFrom } from './stored-form.ts';
import type { List, Work } from './work.ts';

export async function workFile(work: Work): Promise<Blob> {
  const { list } = work;
  const saved =
    typeof list === 'string' ? list : { name: list.name, base64: base64Of(new Uint8Array(await list.arrayBuffer())) };
  return new Blob([JSON.stringify({ ...storedFormOf(work), list: saved })], { type: 'application/json' });
}

export const isWorkFile = async (file: Blob): Promise<boolean> =>
  /^\s*\{\s*"shuttleplanWork"/.test(await file.slice(0, 64).text());

/** Undefined if the file is damaged, or from a later version. */
export async function workInFile(file: Blob): Promise<Work | undefined> {
  try {
    const saved: unknown = JSON.parse(await file.text());
    const { list } = SAVED_FILE.parse(saved);
    const opened: List = typeof list === 'string' ? list : new File([bytesOf(list.base64)], list.name);
    return workFrom(saved, opened);
  } catch {
    return undefined;
  }
}

// The work as one JSON file, with the list inside it.
import * as z from 'zod/mini';
import { storedFormOf, workFrom } from './stored-form.ts';
import type { List, Work } from './work.ts';

const savedList = z.object({ list: z.union([z.string(), z.object({ name: z.string(), base64: z.base64() })]) });

const CHUNK_BYTES = 3 * 2 ** 12;

function base64Of(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + CHUNK_BYTES)));
  return text;
}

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
    const { list } = savedList.parse(saved);
    const opened: List =
      typeof list === 'string'
        ? list
        : new File([Uint8Array.from(atob(list.base64), (byte) => byte.charCodeAt(0))], list.name);
    return workFrom(saved, opened);
  } catch {
    return undefined;
  }
}

// Between the files of a list and how an event holds them.
import { collect } from '../../model/bytes.ts';
import type { ListFile } from '../../model/event.ts';
import { utf8End } from '../../model/row.ts';
import { type Source, sourceOf } from '../../model/source.ts';
import { eventListTooLarge, MAX_EVENT_LIST_BYTES } from './limits.ts';

/** A multiple of three, so that no chunk but the last is padded. */
const CHUNK_BYTES = 3 * 2 ** 12;

export function base64Of(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + CHUNK_BYTES)));
  return text;
}

export function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export const sourcesOf = (list: ListFile[]): Source[] =>
  list.map((file) => sourceOf('text' in file ? file.text : bytesOf(file.base64), file.name));

function fileOf(name: string | undefined, bytes: Uint8Array): ListFile {
  const isText = !bytes.includes(0) && utf8End(bytes, 0, bytes.length) === bytes.length;
  if (!isText) return { name, base64: base64Of(bytes) };
  return { name, text: new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes) };
}

/** A lone file's folder is left out. Several keep their whole names, since the plan tells them apart by those. */
export async function listOf(sources: Source[]): Promise<ListFile[]> {
  const list: ListFile[] = [];
  let room = MAX_EVENT_LIST_BYTES;
  for (const source of sources) {
    const bytes = await collect(source.open(), room);
    room -= bytes.length;
    if (room < 0) throw eventListTooLarge();
    list.push(fileOf(sources.length > 1 ? source.name : source.name?.split(/[\\/]/).at(-1), bytes));
  }
  return list;
}

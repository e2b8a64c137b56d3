import type { Work } from './work/work.ts';

/** Named after the event, or else the list's file. */
export function fileName({ settings, list }: Work, ending: string): string {
  const listName = typeof list === 'string' ? '' : list.name.split('.')[0];
  const name = (settings.title?.trim() || listName).replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').replace(/^-|-$/g, '');
  return `${name || 'shuttleplan'}-${ending}`;
}

export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

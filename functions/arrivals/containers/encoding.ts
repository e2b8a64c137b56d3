// Whatever a text file's encoding, the readers after this one see UTF-8.
import type { Notice } from '../../model/notice.ts';
import { utf8End } from '../../model/row.ts';
import { readsManifest, type Settings } from '../../model/settings.ts';
import { encodingRemedies, type Message, notice } from '../remedies.ts';
import { type Stream, skipping, sliced, streamOf } from './stream.ts';

export interface Text extends Stream {
  encoding: string;
  notices: Notice[];
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** Digits, delimiters and line ends have a zero for one of their two bytes. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  const end = Math.min(head.length, 1024);
  for (let at = 0; at < end; at++) if (head[at] === 0) zeros[at % 2]++;
  if (Math.max(...zeros) < end / 6 || Math.min(...zeros) * 8 >= Math.max(...zeros)) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Legacy text is almost never well-formed UTF-8 by chance, so a few strays among such characters do not count. */
function isMostlyUtf8({ head, whole }: Stream): boolean {
  // The head may end inside a character.
  const end = whole ? head.length : head.lastIndexOf(0x0a) + 1;
  let lead = 0;
  for (let at = 0; at < end; at++) {
    const stop = utf8End(head, at, end);
    if (at === 0 && stop === end) return true;
    for (; at < stop; at++) if (head[at] >= 0xc0) lead++;
    if (stop < end) lead--;
  }
  return lead >= 0;
}

/** Latin alphabets have an accent here and there, too little to tell them apart. Other scripts come in runs. */
async function legacyEncoding(head: Uint8Array): Promise<string> {
  const hasRuns = /[^\0-\x7f]{4}/.test(new TextDecoder('latin1').decode(head));
  return (hasRuns && (await import('./code-page.ts')).guessCodePage(head)) || 'windows-1252';
}

async function* transcoded(chunks: AsyncIterable<Uint8Array>, encoding: string): AsyncIterable<Uint8Array> {
  const [decoder, encoder] = [new TextDecoder(encoding), new TextEncoder()];
  for await (const chunk of sliced(chunks)) yield encoder.encode(decoder.decode(chunk, { stream: true }));
  yield encoder.encode(decoder.decode());
}

/** A byte-order mark beats the setting, as it does in a browser. So does UTF-8 in a manifest, which we wrote so. */
export async function textOf(stream: Stream, settings: Settings): Promise<Text> {
  const label = readsManifest(settings) && isMostlyUtf8(stream) ? undefined : settings.encoding;
  const marked = markedEncoding(stream.head);
  const known =
    marked ??
    (label && new TextDecoder(label).encoding) ??
    unmarkedUtf16(stream.head) ??
    (isMostlyUtf8(stream) ? 'utf-8' : undefined);
  const encoding = known ?? (await legacyEncoding(stream.head));
  const detail: Message = [`The file is not UTF-8, and was read as ${encoding}.`, 'If names look wrong, set encoding.'];
  const notices = known ? [] : [notice('legacy-encoding', detail, ...encodingRemedies(encoding))];
  if (encoding !== 'utf-8')
    return { ...(await streamOf(() => transcoded(stream.open(), encoding))), encoding, notices };

  let text = stream;
  // A program that knows nothing of the mark may keep it and add another.
  while (markedEncoding(text.head) === 'utf-8' && text.head.length > stream.head.length - 9) text = skipping(3, text);
  return { ...text, encoding, notices };
}

// Splits a Markdown or plain-text document into lines, and finds the headings that each line stands under.
import { dayHeadingIn } from '../../non-rider-rows.ts';
import { dayInHeading } from '../../times/day-in-text.ts';

export interface DocumentHeading {
  text: string;
  level: number;
  namesDay: boolean;
}

export interface DocumentLine {
  number: number;
  /** Trimmed. For a heading, without its marks. */
  text: string;
  /** `note` is front matter or a comment. */
  kind: 'heading' | 'note' | 'text';
  /** The headings above it, from the outermost. A heading is the last of its own. */
  headings: DocumentHeading[];
}

/** A line that is only bold text, or only a day, is a heading below all of Markdown's six levels. */
const LOWEST_LEVEL = 7;
const MAX_HEADING_LENGTH = 200;

const ENTITIES: Record<string, string> = { nbsp: ' ', amp: '&', lt: '<', gt: '>', quot: '"', ndash: '–', mdash: '—' };

/** Text without its links' addresses, its emphasis and its HTML. */
export function plainText(markdown: string): string {
  if (!/[[<&*_~`\\]/.test(markdown)) return markdown.trim();
  return markdown
    .replace(/\[([^[\]]*)\]\([^()[\]]*\)/g, '$1')
    .replace(/<\/?(?:br|p|div|hr)(?:[ /][^<>]*)?>/gi, ' ')
    .replace(/<\/?(?:a|b|i|u|s|em|strong|del|strike|span|sup|center|img)(?: [^<>]*)?>|\*\*|__|~~|`/gi, '')
    .replace(/&(nbsp|amp|lt|gt|quot|ndash|mdash);/g, (_, name) => ENTITIES[name])
    .replace(/\\([|*_#+.-])/g, '$1')
    .trim()
    .replace(/^([*_])(\S.*)\1$/, '$2');
}

export const isStruck = (markdown: string): boolean =>
  /^[\s*_]*(?:~~|<(?:s|del|strike)>)/.test(markdown) && /(?:~~|>)[*_]{0,3}$/.test(markdown.trim());

/** How many lines at the top are front matter. */
function frontMatterLength(lines: string[]): number {
  if ((lines[0] !== '---' && lines[0] !== '+++') || !/^[\w-]+ ?[:=]/.test(lines[1] ?? '')) return 0;
  return lines.indexOf(lines[0], 1) + 1;
}

function levelOf(line: string, next = ''): number | undefined {
  const hashes = /^#{1,6}(?=[ \p{L}])/u.exec(line)?.[0].length;
  if (line.length > MAX_HEADING_LENGTH || (line.includes('|') && !hashes)) return undefined;
  if (hashes) return hashes;
  if (/\d[:.h]\d\d\b(?![./])|\d ?[ap]m\b/i.test(line)) return undefined;
  if (/^(?:={3,}|-{3,})$/.test(next)) return next[0] === '=' ? 1 : 2;
  return /^(\*\*|__)[^*_]+\1:?$/.test(line) || dayHeadingIn([plainText(line)]) ? LOWEST_LEVEL : undefined;
}

/** The lines that are not blank. */
export function outlineOf(document: string): DocumentLine[] {
  const texts = document.split(/\r\n?|\n/).map((line) => line.trim());
  const frontMatter = frontMatterLength(texts);
  const lines: DocumentLine[] = [];
  let headings: DocumentHeading[] = [];
  let inComment = false;
  for (const [index, line] of texts.entries()) {
    inComment ||= line.startsWith('<!--');
    const isNote = index < frontMatter || inComment;
    inComment &&= !line.includes('-->');
    if (/^(?:[-=*_ ]*|```\w*)$/.test(line) || plainText(line) === '') continue;
    const level = isNote ? undefined : levelOf(line, texts[index + 1]);
    const text = level ? plainText(line.replace(/^#+|#+$/g, '')) : line;
    if (level) {
      // A bold remark under a day that is written in bold does not end that day.
      const namesDay = dayInHeading(text) !== undefined;
      const own = level === LOWEST_LEVEL && !namesDay ? level + 1 : level;
      headings = [...headings.filter((heading) => heading.level < own), { text, level: own, namesDay }];
    }
    lines.push({ number: index + 1, text, kind: isNote ? 'note' : level ? 'heading' : 'text', headings });
  }
  return lines;
}

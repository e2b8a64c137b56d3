import { printable } from '../../model/words.ts';

/** HTML that we wrote. Anything else that goes into a template is text. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }

  get bytes(): number {
    return new TextEncoder().encode(this.source).length;
  }
}

type Part = Markup | string | number | false | undefined | Part[];

function sourceOf(part: Part): string {
  if (part instanceof Markup) return part.source;
  if (Array.isArray(part)) return part.map(sourceOf).join('');
  if (part === false || part === undefined) return '';
  return printable(String(part)).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export function html(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(strings.map((piece, at) => piece.replace(/\n +/g, '\n') + sourceOf(parts[at])).join(''));
}

/** Charts are placed in percentages, so that they fit any width while their text keeps its size. */
export const percent = (part: number): string => `${Number((100 * part).toFixed(3))}%`;

/** A time or a duration that a narrow cell may break only between a date and its time of day. */
export const unbroken = (text: string): string => text.replace(/(?<!,) | (?!\d+:)/g, '\u00a0');

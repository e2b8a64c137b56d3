// Warnings and errors for a terminal, with their remedies as flags that can be pasted.
import type { Notice, Remedy } from '../model/notice.ts';
import type { Problem } from '../model/problem.ts';
import { printable } from '../model/words.ts';
import { kebabCase, SETTING_NAMES } from '../planning/settings-schema.ts';
import { textOfValue } from '../planning/short-forms.ts';

/** Quoted for a POSIX shell, so that users' text stays text there too. */
const shellWord = (text: string): string =>
  /^[\w:.,+/-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;

function remedyLine({ label, settings }: Remedy): string {
  const flags = Object.entries(settings).map(
    ([name, value]) => `--${kebabCase(name)}${value === true ? '' : ` ${shellWord(textOfValue(value))}`}`,
  );
  return `\n  ${printable(`${label}: ${flags.join(' ')}`)}`;
}

export const noticeText = ({ detail, remedies }: Notice): string =>
  `Warning: ${printable(detail)}${remedies.map(remedyLine).join('')}`;

/** Messages name settings as JSON does, so the flag of the one at fault is added unless a remedy shows it. */
export function problemText({ code, message, facts: { setting, remedies = [] } }: Problem): string {
  const name = SETTING_NAMES.find((known) => known === setting);
  const flag = name && !remedies.some(({ settings }) => name in settings) ? `\nFlag: --${kebabCase(name)}` : '';
  return `Error (${code}): ${printable(message)}${remedies.map(remedyLine).join('')}${flag}`;
}

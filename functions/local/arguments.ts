import { parseArgs } from 'node:util';
import { closest } from 'fastest-levenshtein';
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import { joinList, quoted, truncate } from '../model/words.ts';
import { parseSettings } from '../planning/settings.ts';
import { isSwitch, kebabCase, SETTING_NAMES } from '../planning/settings-schema.ts';
import { isList } from '../planning/short-forms.ts';

export interface Arguments {
  files: string[];
  /** The command's own flags. */
  options: Record<string, string | undefined>;
  settings: Settings;
}

export const misuse = (detail: string, setting?: string): Problem =>
  new Problem('invalid-settings', detail, { setting });

export function oneOf<T extends string>(flag: string, value: string, allowed: readonly T[]): T {
  const found = allowed.find((name) => name === value);
  if (found) return found;
  throw misuse(`--${flag} cannot be ${quoted(value)}. It must be ${joinList(allowed, 'or')}.`, flag);
}

/** `own` are the command's flags other than settings. */
export function parseArguments(args: string[], own: string[], takesSettings: boolean): Arguments {
  const settingFlags = takesSettings ? SETTING_NAMES.flatMap((name) => [kebabCase(name), name]) : [];
  const switches = SETTING_NAMES.filter(isSwitch).flatMap((name) => [kebabCase(name), name]);
  const known = [...own, ...settingFlags];
  const options = Object.fromEntries(
    known.map((flag) => [flag, { type: switches.includes(flag) ? 'boolean' : 'string' } as const]),
  );
  const { tokens } = parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true });

  const files: string[] = [];
  const values: Record<string, string> = {};
  for (const [at, token] of tokens.entries()) {
    const before = tokens[at - 1];
    const isBare = before?.kind === 'option' && before.value === undefined;
    if (token.kind === 'positional' && isBare && /^(true|false)$/.test(token.value))
      values[kebabCase(before.name)] = token.value;
    else if (token.kind === 'positional') files.push(token.value);
    if (token.kind !== 'option') continue;
    const flag = kebabCase(token.name);
    if (!known.includes(token.name)) {
      throw misuse(
        `There is no flag ${quoted(token.rawName)}. Did you mean --${kebabCase(closest(truncate(token.name), known))}?`,
        token.name,
      );
    }
    if (!switches.includes(flag) && (token.value === undefined || token.value.startsWith('--')))
      throw misuse(`--${flag} needs a value.`, flag);
    values[flag] =
      SETTING_NAMES.some((name) => isList(name) && kebabCase(name) === flag) && values[flag]
        ? `${values[flag]},${token.value}`
        : (token.value ?? '');
  }
  const settings = Object.fromEntries(Object.entries(values).filter(([flag]) => !own.includes(flag)));
  return { files, options: values, settings: parseSettings(settings) };
}

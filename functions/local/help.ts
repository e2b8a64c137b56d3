import { OBJECTIVES } from '../model/schedule.ts';
import { TIME_FORMATS } from '../model/settings.ts';
import { FORM_NAMES } from '../planning/forms.ts';
import { kebabCase, SETTING_NAMES, SETTINGS } from '../planning/settings-schema.ts';
import { aimText } from '../reports/plan-wording.ts';

const entry = (name: string, about: string): string => `  ${name.padEnd(17)}${about}`;

export const HELP = `Plans who rides which trip, so that the last one ends as early as possible.

Usage
  shuttleplan plan FILE... --capacity N --round-trip TIME [SETTINGS] [OUTPUT]
  shuttleplan compare FILE... --capacity N --round-trip TIME [SETTINGS] [OUTPUT]
  shuttleplan serve [--port 3000] [--data DIR]    the page, the API and an inbox
  shuttleplan batch [--data DIR]                  plan what is waiting in the inbox

FILE is CSV, TSV, .xlsx, JSON, JSON Lines or gzip; - is standard input.
Several files make one plan.

Examples
  shuttleplan plan guests.csv --capacity 12 --round-trip 25 --objective fair
  shuttleplan plan guests.xlsx --capacity 8 --round-trip 1h10m --out report.html
  shuttleplan plan guests.csv --capacity 8 --round-trip 40 --vehicles auto --max-wait 20
  shuttleplan compare guests.csv --capacity 12 --round-trip 25 --vehicles 2

Settings
${SETTING_NAMES.map((name) => entry(`--${kebabCase(name)}`, SETTINGS[name].about)).join('\n')}

  Durations are minutes, or 90s, 1h30m or 1:30. Columns are names, or positions from 1.
  Time formats: ${TIME_FORMATS.join(', ')}.

Objectives
${OBJECTIVES.map((name) => entry(name, aimText(name))).join('\n')}

Output
${entry('--format', `${FORM_NAMES.join(', ')}; for compare, text or json`)}
${entry('--out', 'A file to write; .csv, .html or .json also picks the format')}

Exit codes: 0 done, 2 bad settings or input, 3 the limits cannot be met, 1 anything else.
`;

// Inputs that repeat a short piece of text, in each place where a parser meets what users write.
import { parseSettings } from '../../functions/planning/settings.ts';
import { reading } from '../arrivals/reading.ts';
import { workbook } from '../arrivals/workbook.ts';
import { seededRandom } from '../property.ts';

const PIECES = [
  ...' \n\r\t,;|"\'\\-+.:#*_~=!?@&<>()[]{}/0a1éT',
  ...[
    '//',
    '/*',
    '*/',
    '**',
    '~~',
    '<!--',
    '<br',
    '](',
    '9:05',
    'pm',
    'Fri',
    'July',
    'at',
    'total',
    'and',
    '{"a":',
    '\ufeff',
  ],
];

const escaped = (text) => text.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;

export const PLACES = {
  file: (text) => reading(text),
  'before a table': (text) => reading(`${text}\nname,arrival\nA,9:00`),
  'after a table': (text) => reading(`name,arrival\nA,9:00\n${text}`, { fillDown: true }),
  heading: (text) => reading(`${quoted(text)},arrival\nA,9:00`),
  'time cell': (text) => reading(`name,arrival\nA,9:00\nB,${quoted(text)}`),
  'other cells': (text) =>
    reading(`name,date,arrival,plus one,rsvp\n${`${quoted(text)},`.repeat(2)}9:00${`,${quoted(text)}`.repeat(2)}`),
  'head count': (text) => reading(`party,arrival\n1,9:00\n${quoted(text)},9:00`),
  label: (text) => reading(`stop,arrival\n${quoted(text)},9:00`, { stopColumn: 1, where: 'stop!=x' }),
  manifest: (text) => reading(`arrival,vehicle,departure,${quoted(text)}\n5,1,5,${quoted(text)}`, { now: 1 }),
  'JSON array': (text) => reading(`[${text}1]`),
  'JSON Lines': (text) => reading(`{"arrival":1}\n${text}`),
  'JSON key': (text) => reading(JSON.stringify([{ arrival: 1, [text]: { a: 1, b: 2 } }])),
  'Markdown prose': (text) => reading(`|time|name|\n|-|-|\n|9:00|A|\n\n${text}`),
  'Markdown cell': (text) => reading(`|time|name|\n|-|-|\n|9:00|A${text}x|`),
  'Markdown heading': (text) => reading(`|time|name|\n|-|-|\n|9:00|A|\n# ${text}x\n|9:00|B|`),
  'typed line': (text) => reading(`9:00 - A\n9:30 - B\n${text}`),
  'workbook cell': (text) =>
    reading(workbook({ Sheet1: [['time', escaped(text)], [5], [escaped(text)]] }, { level: 0 })),
  'time setting': async (text) => (await reading('time\n9:00')).readTime('start', text),
  ...Object.fromEntries(
    ['roundTrip', 'fleet', 'stops', 'where', 'keepColumns', 'timeZone'].map((name) => [
      name,
      async (text) => parseSettings({ [name]: text }),
    ]),
  ),
};

/** Each of these once took far more than its share. */
const KNOWN = [
  { place: 'before a table', unit: '// ' },
  { place: 'JSON array', unit: ' ' },
];

export function casesFor(seed, count) {
  const random = seededRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const places = Object.keys(PLACES);
  const made = Array.from({ length: count }, (_, at) => ({
    place: places[at % places.length],
    unit: Array.from({ length: pick([1, 1, 2, 2, 3, 4]) }, () => pick(PIECES)).join(''),
  }));
  return [...KNOWN, ...made];
}

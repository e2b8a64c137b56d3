import { quoted } from '../../model/words.ts';
import { indexNamed } from '../headings.ts';
import { MAX_CHOICES, type Message, problem, sheetList, sheetRemedies } from '../remedies.ts';

/** The sheet that the setting names. */
export function chosenSheet<Sheet extends { name: string }>(sheets: Sheet[], wanted: string | number): Sheet {
  const names = sheets.map(({ name }) => name);
  const sheet = sheets[indexNamed(names, wanted)];
  if (sheet) return sheet;
  const choices = names.slice(0, MAX_CHOICES);
  const detail: Message = [
    `The file has no sheet ${quoted(String(wanted))}.`,
    `Set sheet to ${sheetList(names, 'or')}.`,
  ];
  const remedies = sheetRemedies(names);
  throw problem('invalid-settings', detail, { setting: 'sheet', value: wanted, choices, remedies });
}

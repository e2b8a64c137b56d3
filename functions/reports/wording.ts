// How figures are put for people, in the terminal, the report and the page alike.
import type { InputReport, Summary, Time } from '../model/overview.ts';
import type { Plan } from '../model/plan.ts';
import type { Progress } from '../model/progress.ts';
import type { Objective } from '../model/schedule.ts';
import { inMinutes } from '../model/units.ts';
import { formatCount, joinList, pluralize, quoted, sizeText } from '../model/words.ts';

export const AIMS: Record<Objective, string> = {
  finish: 'Earliest finish, in the fewest trips',
  fair: 'Earliest finish, with the shortest longest wait',
  'longest-wait': 'Shortest longest wait',
  'total-wait': 'Least waiting in all',
};

const rounded = (value: number, places: number): string => formatCount(Number(value.toFixed(places)));

export function minutesText(minutes: number): string {
  if (minutes > 0 && minutes < 1) return `${rounded(minutes * 60, minutes < 1 / 60 ? 3 : 0)} s`;
  if (minutes < 180) return `${rounded(minutes, 1)} min`;
  const whole = Math.round(minutes);
  return `${formatCount(Math.floor(whole / 60))} h${whole % 60 ? ` ${whole % 60} min` : ''}`;
}

/** A time of the contract, in full but easier on the eye. */
export const timeText = (time: Time): string => (typeof time === 'number' ? rounded(time, 3) : time.replace('T', ' '));

/** Without seconds where they are zero. */
export const briefTime = (time: Time): string => timeText(time).replace(/(?<=(?:^| )\d+:\d\d):00(?![.\d])/, '');

/** As it stands in a sentence, where a bare number would not read as a time. */
export const moment = (time: Time, spell = timeText): string =>
  typeof time === 'number' ? `minute ${spell(time)}` : spell(time);

export const fleetText = ({ fleet }: Plan): string =>
  `${pluralize(fleet.vehicles, 'vehicle')} with ${pluralize(fleet.capacity, 'seat')}, ${minutesText(inMinutes(fleet.roundTrip))} a round trip`;

export function proofSentence({ overview: { proof }, fleet }: Plan, spell = timeText): string {
  if (!proof) return 'Nobody arrives, so there are no trips.';
  const seats = `with ${pluralize(fleet.capacity * fleet.vehicles, 'seat')} in all`;
  const trips = `${fleet.vehicles > 1 ? 'some' : 'the'} vehicle must make ${pluralize(proof.rounds, 'round trip')} from then`;
  const riders = `${pluralize(proof.riders, 'rider')} cannot leave before ${moment(proof.from, spell)}`;
  return `No plan ends before ${moment(proof.earliestFinish, spell)}: ${riders}, so ${proof.rounds > 1 ? `${seats}, ` : ''}${trips}.`;
}

/** Whether the plan is proven best, and if not, how far from it it can be. */
export function verdict({ objective, optimal, lowerBound = 0 }: Summary, spell = timeText): string {
  const measure = { finish: 'finish', fair: 'finish', 'longest-wait': 'longest wait', 'total-wait': 'total wait' }[
    objective
  ];
  if (optimal) return `The ${measure} is proven best.`;
  const bound =
    measure === 'finish' ? `earlier than ${moment(lowerBound, spell)}` : `below ${minutesText(Number(lowerBound))}`;
  return `The ${measure} is the best found, and not proven best; it cannot be ${bound}.`;
}

export function inputText({ sheet, timeColumn, dateColumn, idColumn, partyColumn, timeFormat }: InputReport): string {
  const from = (what: string, column: string | undefined): string[] =>
    column === undefined ? [] : [`${what} from ${/^\d+$/.test(column) ? `column ${column}` : quoted(column)}`];
  const [times = 'nothing'] = from('times', timeColumn);
  const parts = [
    timeFormat ? `${times} (${timeFormat})` : times,
    ...from('dates', dateColumn),
    ...from('names', idColumn),
    ...from('head counts', partyColumn),
  ];
  return `Read ${joinList(parts)}${sheet === undefined ? '' : ` in the sheet ${quoted(sheet)}`}.`;
}

export function progressText({ stage, bytes, totalBytes }: Progress): string {
  const share = totalBytes ? `${Math.floor((100 * bytes) / totalBytes)}% of ${sizeText(totalBytes)}` : sizeText(bytes);
  return `${stage[0].toUpperCase()}${stage.slice(1)}… ${bytes > 0 ? share : ''}`;
}

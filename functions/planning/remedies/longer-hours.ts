// Hours that are just long enough. Only the ends of a working day move, so every break stays.
import { fleetOf, typeOf } from '../../model/fleet.ts';
import type { FleetEntry, Settings } from '../../model/settings.ts';
import { dayOf, formatTime } from '../../model/timeline.ts';
import { HOUR, MINUTE } from '../../model/units.ts';
import { joinList, pluralize, printable } from '../../model/words.ts';
import { briefTime, moment } from '../../reports/wording.ts';
import { fleetHours } from '../pose/fleet-hours.ts';
import { hasPlan, type Outing, type Trials } from './trials.ts';

/** By how much hours are lengthened, in turn, until they are enough. */
const LENGTHS = [15, 30, 60, 120, 240, 480, 1440].map((minutes) => minutes * MINUTE);
/** A pause that is longer than this is a night, and no break. */
const LONGEST_BREAK = 4 * HOUR;
/** Up to so many ends that a plan has used are each tried without. */
const MAX_QUESTIONED = 6;

/** One end of one span of an entry's hours, and by how much it moves outward. */
interface Move {
  type: number;
  span: number;
  side: 0 | 1;
  by: number;
}

export interface LongerHours {
  fleet: FleetEntry[];
  /** Such as "let Van work until 18:20 instead of 17:00". */
  text: string;
}

const endOf = ({ entries, reading }: Trials, { type, span, side }: Omit<Move, 'by'>) =>
  reading.readTime('hours', entries[type].hours?.[span][side] ?? 0);

/** Each end that borders on no break, as far out as it can go without meeting another span. */
function possibleMoves(trials: Trials): Move[] {
  return trials.entries.flatMap(({ hours = [] }, type) =>
    hours.flatMap((_, span) =>
      ([0, 1] as const).flatMap((side) => {
        const { time } = endOf(trials, { type, span, side });
        const gaps = hours.map(
          (_, other) => (endOf(trials, { type, span: other, side: side ? 0 : 1 }).time - time) * (side ? 1 : -1),
        );
        const pause = Math.min(...gaps.filter((gap) => gap >= 0));
        // Hours are written without a sign, so they cannot begin before the midnight or the minute that they count from.
        const by = Math.min(pause, side === 0 && time >= 0 ? time : Infinity);
        return pause > LONGEST_BREAK && by > 0 ? { type, span, side, by } : [];
      }),
    ),
  );
}

function movedEnd(trials: Trials, move: Move) {
  const end = endOf(trials, move);
  return { ...end, time: end.time + (move.side ? move.by : -move.by) };
}

function fleetWith(trials: Trials, moves: Move[]): FleetEntry[] {
  const entries = structuredClone(trials.entries);
  for (const move of moves)
    entries[move.type].hours?.[move.span].splice(move.side, 1, trials.reading.writeTime(movedEnd(trials, move)));
  return entries;
}

/** No more of each move than the outings use, in whole minutes. */
function usedOf({ entries, reading, lastTime }: Trials, moves: Move[], outings: Iterable<Outing>): Move[] {
  const fleet = fleetOf(entries);
  const spans = fleetHours(
    fleetOf(moves.map(({ type, span }) => ({ seats: 1, hours: entries[type].hours?.slice(span, span + 1) }))),
    reading,
    lastTime,
  );
  const used = moves.map((move) => ({ ...move, by: 0 }));
  for (const { vehicle, from, to } of outings)
    for (const [at, { type, side, by }] of moves.entries()) {
      if (fleet[type] !== typeOf(fleet, vehicle)) continue;
      for (const [opens, closes] of spans[at]?.between(
        dayOf(from, reading.timeline) - 1,
        dayOf(to, reading.timeline) + 1,
      ) ?? []) {
        const beyond = side ? to - closes : opens - from;
        if (beyond <= by) used[at].by = Math.max(used[at].by, Math.min(by, Math.ceil(beyond / MINUTE) * MINUTE));
      }
    }
  return used.filter(({ by }) => by > 0);
}

function textOf(trials: Trials, move: Move): string {
  const { name, seats, count = 1 } = trials.entries[move.type];
  const who =
    name === undefined
      ? `the ${count > 1 ? 'vehicles' : 'vehicle'} with ${pluralize(seats, 'seat')}`
      : `${count > 1 ? 'every ' : ''}${printable(name)}`;
  const [now, was] = [movedEnd(trials, move), endOf(trials, move)].map(({ time, needsDay }) =>
    moment(formatTime(time, needsDay ? { kind: 'clock' } : trials.reading.timeline), briefTime),
  );
  return `${who} work ${move.side ? 'until' : 'from'} ${now} instead of ${was}`;
}

/** Undefined if no longer hours give a plan under the settings with `others` changed. */
export function longerHours(trials: Trials, others: Settings = {}): LongerHours | undefined {
  const possible = possibleMoves(trials);
  const outcomeWith = (moves: Move[]) => trials.tryWith({ ...others, fleet: fleetWith(trials, moves) });
  /** The moves as far as a plan needs them, or undefined if they give none. */
  const trimmed = (moves: Move[]): Move[] | undefined => {
    const outcome = outcomeWith(moves);
    const used = hasPlan(outcome) ? usedOf(trials, moves, outcome) : undefined;
    return used && (hasPlan(outcomeWith(used)) ? used : moves);
  };
  for (const length of possible.length > 0 ? LENGTHS : []) {
    let moves = trimmed(possible.map((move) => ({ ...move, by: Math.min(move.by, length) })));
    if (!moves) continue;
    for (const { type, span, side } of moves.slice(0, MAX_QUESTIONED)) {
      const rest: Move[] = moves.filter((move) => move.type !== type || move.span !== span || move.side !== side);
      if (rest.length > 0 && rest.length < moves.length) moves = trimmed(rest) ?? moves;
    }
    if (moves.length === 0) return undefined;
    return { fleet: fleetWith(trials, moves), text: `let ${joinList(moves.map((move) => textOf(trials, move)))}` };
  }
  return undefined;
}

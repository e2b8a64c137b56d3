// Reads the hours of each type of vehicle.
import type { Fleet, VehicleType } from '../../model/fleet.ts';
import { Problem } from '../../model/problem.ts';
import { quoted } from '../../model/words.ts';
import type { Reading } from '../read.ts';
import { fleetProblem } from '../values/fleet.ts';
import { Hours } from './hours.ts';

function hoursOf({ hours = [], name }: VehicleType, index: number, reading: Reading, lastTime: number): Hours {
  const { timeline } = reading;
  const read = (value: number | string) => {
    try {
      return reading.readTime('hours', value);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      throw fleetProblem(index, name, `has hours that cannot be read. ${error.message}`);
    }
  };
  const spans = hours.map(([first, second]) => {
    const [from, to] = [read(first), read(second)];
    const shown = `${quoted(String(first))} to ${quoted(String(second))}`;
    if (from.needsDay !== to.needsDay)
      throw fleetProblem(index, name, `has the hours ${shown}. Give both times a date, or neither.`);
    if (to.time <= from.time) {
      const advice =
        timeline.kind === 'minutes' ? '' : ' Write 2:00 in the afternoon as 14:00, and in the night after as 26:00.';
      throw fleetProblem(index, name, `has hours that end before they begin: ${shown}.${advice}`);
    }
    return { from: from.time, to: to.time, isDaily: from.needsDay || timeline.kind === 'clock' };
  });
  return new Hours(spans, timeline, lastTime);
}

/** By type; undefined for one that always works. Types with the same hours share them. `lastTime` is the list's. */
export function fleetHours(fleet: Fleet, reading: Reading, lastTime: number): (Hours | undefined)[] {
  const known = new Map<string, Hours>();
  return fleet.map((type, index) => {
    // With no arrivals there is no telling how times are spelled, and no trip to keep within them.
    if (!type.hours || reading.columns.times.length === 0) return undefined;
    const key = JSON.stringify(type.hours);
    if (!known.has(key)) known.set(key, hoursOf(type, index, reading, lastTime));
    return known.get(key);
  });
}

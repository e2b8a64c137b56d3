// What is said of a whole plan: its vehicles, its aim, and how far it is proven.
import type { Summary } from '../model/overview.ts';
import type { Plan } from '../model/plan.ts';
import type { Objective } from '../model/schedule.ts';
import type { Direction, FleetEntry } from '../model/settings.ts';
import { inMinutes } from '../model/units.ts';
import { formatCount, joinList, pluralize, printable, truncate } from '../model/words.ts';
import { minutesText, moment, timeText } from './wording.ts';

/** Longer lists of vehicles or stops are only counted. */
const MAX_NAMED = 5;

export function aimText(objective: Objective, direction: Direction = 'pick-up'): string {
  const end = direction === 'drop-off' ? 'Latest first departure' : 'Earliest finish';
  return {
    finish: `${end}, in the fewest trips`,
    fair: `${end}, with the longest wait kept short`,
    'longest-wait': 'No longer wait than there must be',
    'total-wait': 'Least waiting in all',
  }[objective];
}

function entryText({ seats, name, count = 1 }: FleetEntry): string {
  if (name === undefined) return `${pluralize(count, 'vehicle')} with ${pluralize(seats, 'seat')}`;
  return `${count > 1 ? `${formatCount(count)} × ` : ''}${printable(name)} (${pluralize(seats, 'seat')})`;
}

const inService = (plan: Plan): (FleetEntry & { count: number })[] =>
  plan.fleet.map((type, at) => ({ ...type, count: plan.inService[at] })).filter(({ count }) => count > 0);

function roundTripsText({ stops }: Plan): string {
  const lengths = stops.map(({ roundTrip }) => minutesText(inMinutes(roundTrip)));
  if (stops.length === 1) return `${lengths[0]} a round trip`;
  if (stops.length > MAX_NAMED) return `serving ${pluralize(stops.length, 'stop')}`;
  return `round trips of ${joinList(stops.map(({ name = '' }, at) => `${lengths[at]} to ${printable(name)}`))}`;
}

export function fleetText(plan: Plan): string {
  const entries = inService(plan);
  const count = entries.reduce((sum, entry) => sum + entry.count, 0);
  const vehicles =
    entries.length > MAX_NAMED || count === 0 ? pluralize(count, 'vehicle') : joinList(entries.map(entryText));
  const isEach = plan.overview.summary.vehicles > count;
  const each = plan.settings.vehicles === 'auto' ? `Up to ${vehicles} for each group` : `${vehicles} for each group`;
  return `${isEach ? each : vehicles}, ${roundTripsText(plan)}`;
}

/** Empty without `leeway`, which would otherwise seem to be missing from every wait. */
export function leewayText({ leeway, settings }: Plan): string {
  if (leeway === 0) return '';
  const length = minutesText(inMinutes(leeway));
  return settings.direction === 'drop-off'
    ? `Riders get there at least ${length} ahead of their time`
    : `Riders are ready ${length} after they arrive`;
}

export const groupName = (group: string): string => truncate(group, 40) || '(blank)';

/** Empty where there is no count to show. */
export function proofSentence(plan: Plan, spell = timeText): string {
  const { proof, summary } = plan.overview;
  if (!proof) return summary.trips === 0 ? 'Nobody arrives, so there are no trips.' : '';
  const seatCount = inService(plan).reduce((sum, { seats, count }) => sum + seats * count, 0);
  const seats = proof.rounds > 1 ? `with ${pluralize(seatCount, 'seat')} in all, ` : '';
  const trips = `${seats}${summary.vehicles > 1 ? 'some' : 'the'} vehicle must make ${pluralize(proof.rounds, 'round trip')}`;
  const [riders, from, end] = [
    pluralize(proof.riders, 'rider'),
    moment(proof.from, spell),
    moment(proof.earliestFinish, spell),
  ];
  if (proof.latestFirstDeparture !== undefined)
    return `No plan starts after ${end}: ${riders} must leave by ${from} to be on time, so ${trips}, the last leaving by then.`;
  const cause = plan.tripDetails.includes('setOut') ? `no vehicle can set out for ${riders}` : `${riders} cannot leave`;
  return `No plan ends before ${end}: ${cause} before ${from}, so ${trips} from then.`;
}

/** Whether the plan is proven best, and if not, how far from it it can be. */
export function verdict({ objective, optimal, firstDeparture, lowerBound = 0 }: Summary, spell = timeText): string {
  const [end, beyond] = firstDeparture === undefined ? ['finish', 'earlier'] : ['first departure', 'later'];
  const measure = { finish: end, fair: end, 'longest-wait': 'longest wait', 'total-wait': 'total wait' }[objective];
  if (optimal) return `The ${measure} is proven best.`;
  const bound =
    measure === end ? `${beyond} than ${moment(lowerBound, spell)}` : `below ${minutesText(Number(lowerBound))}`;
  return `The ${measure} is the best found, and not proven best; it cannot be ${bound}.`;
}

/** Empty unless `vehicles` is `auto`. */
export function hireVerdict({ fleetOptimal, fleetLowerBound = 0, cost }: Summary): string {
  if (fleetOptimal === undefined) return '';
  const least = formatCount(fleetLowerBound);
  if (cost === undefined)
    return fleetOptimal
      ? 'No smaller fleet meets the limits.'
      : `A smaller fleet might do, but none of fewer than ${least}.`;
  const doubt = fleetOptimal
    ? 'no cheaper one meets the limits'
    : `a cheaper one might do, but none for under ${least}`;
  return `The hire costs ${formatCount(cost)}, and ${doubt}.`;
}

/** The plan's main figure: its finish, or for drop-offs its first departure. */
export const headline = ({ finish, firstDeparture }: Summary): [name: string, time: Summary['finish']] =>
  firstDeparture === undefined ? ['Finish', finish] : ['First departure', firstDeparture];

export function leftOutText({ skippedRows, excludedRows = 0 }: Summary): string {
  return joinList([
    ...(skippedRows > 0 ? [`${pluralize(skippedRows, 'row')} that could not be read`] : []),
    ...(excludedRows > 0 ? [`${pluralize(excludedRows, 'row')} not meant to ride`] : []),
  ]);
}

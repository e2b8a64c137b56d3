// Why there is no plan, which rides do not fit, and what would give one.
import { Problem } from '../../model/problem.ts';
import type { Settings } from '../../model/settings.ts';
import type { Part } from '../../model/tour.ts';
import { inMinutes, MINUTE } from '../../model/units.ts';
import { joinList, pluralize, quoted } from '../../model/words.ts';
import { minutesText } from '../../reports/wording.ts';
import { spanOf } from '../pose/groups.ts';
import { hoursFinding } from '../remedies/longer-hours.ts';
import { moreVehicles } from '../remedies/more-vehicles.ts';
import { excusedHours } from '../remedies/off-hours-notice.ts';
import { type Finding, hasPlan, type Outcome, type Trials, withinLimits } from '../remedies/trials.ts';
import { type NamedRow, namedRows, rowText } from '../row-place.ts';
import { entriesOf } from '../solve/fleet-choice.ts';
import { inGroup } from '../solve/scenario.ts';
import { type RideList, withSettings } from './list.ts';
import { longerDay, longerWaits } from './looser-limits.ts';
import { driveOf } from './network.ts';
import { poseRides } from './pose.ts';
import { type Reason, reasonsFor, rideText } from './reasons.ts';
import { ampleCount, feasibilityOf, fullCounts, type Service } from './service.ts';
import { canAfford, type RoutedGroup, routeGroups } from './solve.ts';
import { spanOfTour } from './tours.ts';
import { unplannedOf } from './unplanned.ts';

/** So many rides are named in the text, and so many listed for programs. */
const [MAX_NAMED, MAX_LISTED] = [4, 50];

function trialsFor({ posed, counts }: Service): Trials {
  const { list } = posed;
  const tryWith = (changes: Settings): Outcome => {
    const other = poseRides(withSettings(list, changes));
    if (!canAfford(other, 'quick')) return 'unknown';
    const routed = routeGroups(other, {
      counts: fullCounts(other),
      groups: other.groups,
      ranking: [],
      effort: 'quick',
    });
    const feasibility = feasibilityOf(routed);
    if (feasibility !== 'possible') return feasibility;
    return routed.flatMap(({ tours }) =>
      tours.map((tour) => {
        const [from, to] = spanOfTour(list.network, tour);
        return { vehicle: tour.vehicle, from, to };
      }),
    );
  };
  const [, lastTime] = spanOf(list.reading.columns.times);
  return {
    reading: list.reading,
    lastTime,
    entries: entriesOf(posed.fleet, counts),
    ampleCount: () => ampleCount(posed),
    tryWith: withinLimits(tryWith),
  };
}

/** Such as `Row 7 ("Ann", ready at Pier at 09:30)`. */
export function partyText(list: RideList, row: NamedRow): string {
  return `${rowText(row)} (${[row.id && quoted(row.id), rideText(list, row.index)].filter(Boolean).join(', ')})`;
}

function verdict({ posed, counts }: Service, proven: boolean): Finding {
  const { fleet, vehicles } = posed.list.reading.settings;
  const offered = fleet ? 'all the vehicles on offer' : 'any number of vehicles';
  const means =
    vehicles === 'auto'
      ? offered
      : pluralize(
          counts.reduce((sum, count) => sum + count),
          'vehicle',
        );
  const sentence = proven
    ? `With ${means}, no plan carries everyone within the limits.`
    : `With ${means}, no plan was found that carries everyone within the limits. It is not proven that there is none.`;
  return { sentence, facts: { proven } };
}

function misfits(list: RideList, rows: NamedRow[], reasons: Reason[], clash: Part[]): Finding {
  const unplanned = unplannedOf(list, rows, reasons);
  const [{ part, setting }] = reasons;
  const facts = {
    setting,
    file: rows[part.index].file,
    row: rows[part.index].row,
    count: unplanned.length,
    unplanned: unplanned.slice(0, MAX_LISTED),
  };
  const distinct = [...new Map(reasons.map((reason) => [reason.part.index, reason])).values()];
  const more = distinct.length - MAX_NAMED;
  const clashing = [...new Set(clash.map(({ index }) => index))].sort((a, b) => a - b);
  const pinned = (index: number): string => (list.pins.has(index) ? ', which is pinned,' : '');
  const sentences = [
    ...distinct
      .slice(0, MAX_NAMED)
      .map(({ part: { index }, text }) => `${partyText(list, rows[index])} does not fit: ${text}.`),
    more > 0 && `Nor ${more > 1 ? 'do' : 'does'} ${pluralize(more, 'more ride')}.`,
    clashing.length > 1 &&
      `These cannot all be carried: ${joinList(
        clashing.map((index) => partyText(list, rows[index]).replace('Row', 'row') + pinned(index)),
      )
        .replace(/,$/, '')
        .replaceAll(',,', ',')}.`,
  ];
  return { sentence: sentences.filter(Boolean).join(' '), facts };
}

function longerRides({ network }: RideList, reasons: Reason[], { tryWith }: Trials): Finding {
  const ways = reasons
    .filter(({ setting }) => setting === 'maxRide')
    .map(({ part }) => driveOf(network, network.from[part.index], network.to[part.index]));
  const maxRide = inMinutes(Math.ceil(ways.reduce((most, way) => Math.max(most, way), 0) / MINUTE) * MINUTE);
  return maxRide > 0 && hasPlan(tryWith({ maxRide }))
    ? { remedy: { label: `Allow rides of ${minutesText(maxRide)}`, settings: { maxRide } } }
    : {};
}

/** The last of `routed` is the group that failed. Every remedy has been tried. */
export async function shortfall(service: Service, routed: RoutedGroup[]): Promise<Problem> {
  const { posed, counts } = service;
  const { list } = posed;
  const failed = routed[routed.length - 1];
  const [reasons, trials] = [reasonsFor(posed, counts, failed), trialsFor(service)];
  const [waits, day] = [longerWaits(service), longerDay(service, trials, false)];
  const findings: Finding[] = [
    verdict(service, feasibilityOf(routed) === 'impossible'),
    misfits(list, await namedRows(list.reading), reasons, failed.clash),
    longerRides(list, reasons, trials),
    day,
    hoursFinding(trials),
    excusedHours(trials),
    waits.remedy || day.remedy ? waits : longerDay(service, trials, true),
    failed.hopeless.length === 0 ? moreVehicles(trials) : {},
    { remedy: { label: 'Plan for as many as fit, and list the others', settings: { partial: true } } },
  ];
  const detail = findings.flatMap(({ sentence }) => sentence ?? []).join(' ');
  const remedies = findings.flatMap(({ remedy }) => remedy ?? []);
  const facts = Object.assign({}, ...findings.map((finding) => finding.facts));
  return inGroup(new Problem('infeasible', detail, { ...facts, remedies }), failed.group);
}

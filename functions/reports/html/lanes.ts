// A lane for each vehicle of a chart, with its trips and its time off.
import { vehicleName } from '../../model/fleet.ts';
import type { Plan } from '../../model/plan.ts';
import type { Trip } from '../../model/timetable.ts';
import { formatCount, pluralize, truncate } from '../../model/words.ts';
import { pausesOf, typeOfVehicle } from '../duties.ts';
import type { TimeWords } from '../time-words.ts';
import { html, type Markup, percent } from './markup.ts';
import type { Panel } from './panels.ts';

/** Past these, trips become shading and vehicles share lanes. */
const [MAX_DRAWN_TRIPS, MAX_LANES] = [800, 40];
const SHADING_BINS = 100;
/** With more lanes than this, each is thin. */
const MAX_TALL_LANES = 12;
/** The style sheet has a colour for so many stops. */
export const STOP_COLOURS = 6;

/** The least widths of a chart, in pixels, that the style sheet tells apart. */
const CHART_WIDTHS = { phone: 230, tablet: 470, desktop: 720 };
const LETTER_WIDTH = 6.6;

export interface Lane {
  name: string;
  /** Shown under the name, where there is room. */
  detail: string | undefined;
  height: number;
  shapes: Markup[];
}

/** The class that shows a label only in charts where it fits, or undefined if it fits in none. */
export function roomFor(label: string, width: number): string | undefined {
  const needed = (LETTER_WIDTH * label.length + 2) / width;
  const [name] = Object.entries(CHART_WIDTHS).find(([, chart]) => chart >= needed) ?? [];
  return name && `from-${name}`;
}

function labelAt(text: string, kind: string, [x, width]: number[], y: number): Markup {
  const room = roomFor(text, width);
  return html`${room && html`<text class="${kind} ${room}" x="${percent(x + width / 2)}" y="${y}">${text}</text>`}`;
}

export const stopColour = ({ stops }: Plan, stop: number): string => `stop-${stops.length > STOP_COLOURS ? 0 : stop}`;

function tripShape(plan: Plan, words: TimeWords, { axis, day }: Panel, index: number, height: number): Markup {
  const timetable = plan.timetable();
  const trip: Trip = timetable.at(index);
  const [x, stop] = [axis.part(trip.setOut), truncate(trip.stop, 24)];
  const width = axis.part(trip.return) - x;
  const share = Math.min(1, trip.load / (typeOfVehicle(plan, trip.vehicle)?.seats ?? (trip.load || 1)));
  const full = Math.ceil(height * share);
  const box = html`x="${percent(x)}" width="${percent(width)}"`;
  const hasTwoLines = stop !== '' && height > 30;
  const isGone = trip.setOut < (plan.now ?? -Infinity);
  const title = `Trip ${trip.trip}${stop && ` (${stop})`} leaves at ${words.phrase(trip.departure, day)} with ${pluralize(trip.load, 'rider')}`;
  return html`<g class="${stopColour(plan, timetable.columns.stops?.[index] ?? 0)}${isGone && ' gone'}"><title>${title}</title>${[
    html`<rect class="seats" ${box} height="${height}"/>`,
    html`<rect class="taken" ${box} y="${height - full}" height="${full}"/>`,
    width > 0.006 && html`<rect class="edge" ${box} height="${height}"/>`,
    labelAt(String(trip.load), 'load', [x, width], hasTwoLines ? 16 : height / 2 + 4),
    hasTwoLines && labelAt(stop, 'place', [x, width], 30),
  ]}</g>`;
}

function pauseShapes(plan: Plan, words: TimeWords, { axis, day }: Panel, vehicle: number, height: number): Markup[] {
  return pausesOf(plan, vehicle, axis.from, axis.to).map(({ from, to, isBreak }) => {
    const [x, name] = [axis.part(from), isBreak ? 'Break' : 'Off duty'];
    const width = axis.part(to) - x;
    const title = isBreak ? `Break from ${words.phrase(from, day)} to ${words.phrase(to, day)}` : name;
    return html`<g><title>${title}</title><rect class="pause" x="${percent(x)}" width="${percent(width)}" height="${height}"/>${labelAt(name, 'place', [x, width], height / 2 + 4)}</g>`;
  });
}

/** Vehicles that make no trip are shown too, while there is room. A hire has none that is idle throughout. */
function vehiclesIn(plan: Plan, { first, end }: Panel): number[] {
  const shown = new Set(plan.timetable().columns.vehicles.subarray(first, end));
  if (plan.settings.vehicles !== 'auto')
    for (const [type, entry] of plan.fleet.entries())
      for (let nth = 0; nth < plan.inService[type] && shown.size < MAX_TALL_LANES; nth++) shown.add(entry.first + nth);
  return [...shown].sort((a, b) => a - b);
}

function drawnLanes(plan: Plan, words: TimeWords, panel: Panel, vehicles: number[]): Lane[] {
  const height = vehicles.length > MAX_TALL_LANES ? 18 : 38;
  const lanes = vehicles.map((vehicle) => {
    const type = typeOfVehicle(plan, vehicle);
    return {
      name: vehicleName(plan.fleet, vehicle),
      detail: type && height > 30 ? pluralize(type.seats, 'seat') : undefined,
      height,
      shapes: pauseShapes(plan, words, panel, vehicle, height),
    };
  });
  const { columns } = plan.timetable();
  for (let trip = panel.first; trip < panel.end; trip++)
    lanes[vehicles.indexOf(columns.vehicles[trip])].shapes.push(tripShape(plan, words, panel, trip, height));
  return lanes;
}

/** The darker a slice of a lane, the more of that time its vehicles are out. */
function shadedLanes(plan: Plan, { first, end, axis }: Panel, vehicles: number[]): Lane[] {
  const each = Math.ceil(vehicles.length / MAX_LANES);
  const laneOf = new Map(vehicles.map((vehicle, rank) => [vehicle, Math.floor(rank / each)]));
  const busy = Array.from({ length: Math.ceil(vehicles.length / each) }, () => new Float64Array(SHADING_BINS));
  for (let index = first; index < end; index++) {
    const trip = plan.timetable().at(index);
    const [from, to] = [axis.part(trip.setOut) * SHADING_BINS, axis.part(trip.return) * SHADING_BINS];
    const bins = busy[laneOf.get(trip.vehicle) ?? 0];
    for (let bin = Math.floor(from); bin < to; bin++) bins[bin] += (Math.min(to, bin + 1) - Math.max(from, bin)) / each;
  }
  return busy.map((bins, lane) => {
    const [lowest, ...others] = vehicles.slice(lane * each, (lane + 1) * each);
    const shade = (share: number, bin: number): Markup =>
      html`${share > 0 && html`<rect class="busy" x="${percent(bin / SHADING_BINS)}" width="1%" height="18" opacity="${(0.15 + 0.85 * Math.min(1, share)).toFixed(2)}"/>`}`;
    const name =
      others.length > 0
        ? `${formatCount(lowest)}–${formatCount(others[others.length - 1])}`
        : vehicleName(plan.fleet, lowest);
    return { name, detail: undefined, height: 18, shapes: Array.from(bins, shade) };
  });
}

export function lanesOf(plan: Plan, words: TimeWords, panel: Panel): { lanes: Lane[]; isShaded: boolean } {
  const vehicles = vehiclesIn(plan, panel);
  const isShaded = panel.end - panel.first > MAX_DRAWN_TRIPS || vehicles.length > MAX_LANES;
  return { lanes: isShaded ? shadedLanes(plan, panel, vehicles) : drawnLanes(plan, words, panel, vehicles), isShaded };
}

// The names of a plan's columns, as the CSV and JSON forms share them.
import { vehicleName } from '../model/fleet.ts';
import { NO_TRIP, type Plan, type Seat, type SeatDetail } from '../model/plan.ts';
import { loadNames, readsManifest } from '../model/settings.ts';
import type { TripDetail } from '../model/timetable.ts';
import { foldCase } from '../model/words.ts';
import { reasonsOf } from './unplanned.ts';

export const TRIP_COLUMNS = ['trip', 'vehicle', 'departure', 'return', 'load'] as const;
const MANIFEST_COLUMNS = ['row', 'id', 'arrival', 'party', 'trip', 'vehicle', 'departure', 'wait'];

/** A number is a time, and NaN a blank. */
export type DetailCell = (seat: Seat) => string | number;

/** What a manifest has under each of the plan's details. */
export function detailCells(plan: Plan): DetailCell[] {
  const { fleet, tripDetails, seatDetails } = plan;
  const cells: Record<TripDetail | SeatDetail, DetailCell> = {
    vehicleName({ trip, vehicle }) {
      if (trip === NO_TRIP) return '';
      // In a revision, a vehicle that has left the fleet is named by its trips alone.
      return plan.revised ? plan.timetable().at(trip).vehicleName : vehicleName(fleet, vehicle);
    },
    stop: ({ stop }) => stop,
    setOut: ({ setOut }) => setOut,
    dropOff: ({ dropOff }) => dropOff,
    group: ({ group }) => group,
    leg: ({ ride }) => ride?.leg ?? '',
    from: ({ ride }) => ride?.from ?? '',
    to: ({ ride }) => ride?.to ?? '',
    needs: ({ needs }) => needs,
    was: ({ was }) => was,
    missed: ({ missed }) => missed,
    alone: ({ ride }) => (ride?.isAlone ? 'Yes' : ''),
    reason: reasonsOf(plan),
  };
  return [...tripDetails, ...seatDetails].map((name) => cells[name]);
}

/** Each name, lengthened until it is not one of `taken` or of those before it. */
export function distinctNames(names: string[], taken: string[] = []): string[] {
  const used = new Set(taken);
  return names.map((given) => {
    let name = given;
    while (used.has(name)) name += ' (input)';
    used.add(name);
    return name;
  });
}

/** The manifest's own columns, which end with one for each of `loads`. */
export function plannedColumns(plan: Plan): string[] {
  const own = [...MANIFEST_COLUMNS, ...plan.tripDetails, ...plan.seatDetails];
  return [...own, ...distinctNames(loadNames(plan.settings), [...own, 'file'])];
}

/** A kept column must not share a name with another, or a program that reads by name would take the wrong one. */
export function manifestHeader(plan: Plan): string[] {
  const [own, last] = [plannedColumns(plan), plan.combined ? ['file'] : []];
  return [...own, ...distinctNames(plan.keptColumns, [...own, ...last]), ...last];
}

/**
 * The kept columns that drivers and messages show, each with its index among all that are kept. A replan keeps every
 * column of its input, which for a workbook is the whole list, so there `keepColumns` picks among them again.
 */
export function shownColumns({ keptColumns, settings }: Plan): { name: string; index: number }[] {
  const { keepColumns } = settings;
  const all = keptColumns.map((name, index) => ({ name, index }));
  if (!readsManifest(settings) || keepColumns === undefined || all.length <= keepColumns.length) return all;
  const picked = keepColumns.map((wanted) => all.find(({ name }) => foldCase(name) === foldCase(String(wanted))));
  return picked.every((column) => column !== undefined) ? picked : all;
}

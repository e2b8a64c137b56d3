// What fields, roles and aims are called on the page.
import type { Objective } from '../../model/schedule.ts';
import type { Draft, Vehicle } from '../../planning/event/saved-work/work.ts';
import type { PreviewColumn, Role } from '../../planning/preview.ts';

/** For pick-ups, and for drop-offs where that differs. A field's id is the name of its setting. */
const SETTING_LABELS = {
  roundTrip: ['Round trip'],
  leeway: ['Time for bags', 'Be there ahead by'],
  maxWait: ['Longest wait'],
  start: ['First ready at'],
  finishBy: ['Finish by'],
  title: ['Name of the event'],
};

export type TypedSetting = keyof typeof SETTING_LABELS;

export const isTypedSetting = (name: string): name is TypedSetting => Object.hasOwn(SETTING_LABELS, name);

export function settingLabel(setting: TypedSetting, { direction }: Draft): string {
  const [there, back = there] = SETTING_LABELS[setting];
  return direction === 'drop-off' ? back : there;
}

export const vehicleField = (index: number, key: string): string => `vehicle-${index}-${key}`;

export const stopField = (index: number): string => `stop-${index}`;

export const vehicleTitle = ({ name }: Vehicle, index: number): string => name.trim() || `vehicle ${index + 1}`;

export const ROLE_LABELS: Record<Role, string> = {
  name: 'Name',
  time: 'Time',
  date: 'Date',
  party: 'People',
  stop: 'Stop',
  filter: 'Who rides',
  kept: 'On the sheets',
  needs: 'Special need',
  group: 'Own plan each',
};

export const columnTitle = ({ name, label }: PreviewColumn): string => name || `Column ${label}`;

export const AIM_LABELS: Record<Objective, string> = {
  fair: 'Done early, with fair waits',
  finish: 'Done early, in few trips',
  'longest-wait': 'Nobody waits long',
  'total-wait': 'Least waiting overall',
  driving: 'Least driving',
};

export const DROP_OFF_AIM_LABELS: Record<Objective, string> = {
  ...AIM_LABELS,
  fair: 'A late start, with fair waits',
  finish: 'A late start, in few trips',
};

// Opens the event among a request's files. Any other files take the place of its list.
import { notice, remedy } from '../../arrivals/remedies.ts';
import { collect } from '../../model/bytes.ts';
import type { Event } from '../../model/event.ts';
import type { Notice } from '../../model/notice.ts';
import { Problem } from '../../model/problem.ts';
import type { Direction, Settings } from '../../model/settings.ts';
import type { Source } from '../../model/source.ts';
import { inFile, joinFirst, quoted, sizeText } from '../../model/words.ts';
import type { FoundEvent } from '../files.ts';
import type { Reading } from '../read.ts';
import type { PlanRequest } from '../request.ts';
import { checkedEvent, damaged } from './check.ts';
import { MAX_EVENT_BYTES } from './limits.ts';
import { readEvent } from './read.ts';
import type { MakePlan } from './saved-work/choice.ts';
import { type Migrated, migrated } from './saved-work/migrate.ts';

async function documentIn({ text }: FoundEvent): Promise<Record<string, unknown>> {
  const bytes = await collect(text.open(), MAX_EVENT_BYTES);
  if (bytes.length > MAX_EVENT_BYTES)
    throw new Problem('too-large', `The event is over the limit of ${sizeText(MAX_EVENT_BYTES)}. Plan it in parts.`);
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw damaged('event', 'it is cut short, or is not valid JSON in UTF-8');
  }
}

/** A problem names the file even if it is the only one, since it is not about the list inside. */
export async function openEvent(
  found: FoundEvent,
  request: PlanRequest,
  makePlan: MakePlan,
): Promise<Migrated & { file?: Source }> {
  try {
    const document = await documentIn(found);
    if ('shuttleplanWork' in document) return await migrated(document, request, makePlan);
    return { event: checkedEvent(document), notices: [], file: request.sources[found.index] };
  } catch (error) {
    const file = request.sources[found.index].name;
    if (!(error instanceof Problem) || file === undefined) throw error;
    throw new Problem(error.code, inFile(file) + error.message, { ...error.facts, file });
  }
}

const directionOf = ({ direction = 'pick-up' }: Settings): Direction => direction;

/** With the direction that is asked for in front. */
export function turnedTo(direction: Direction | undefined, event: Event): Event {
  const { formatVersion, list, otherDirection: other, ...state } = event;
  if (!other || direction === directionOf(state.settings) || direction !== directionOf(other.settings)) return event;
  return { formatVersion, ...other, list: other.list ?? list, otherDirection: { ...state, list: other.list && list } };
}

function otherDirectionNotices({ otherDirection: other }: Event, asked: Direction | undefined): Notice[] {
  if (!other || asked) return [];
  const direction = directionOf(other.settings);
  const finding = `The event also holds its ${direction}s, which are planned apart.`;
  const planThem = remedy(`Plan the ${direction}s`, { direction });
  return [notice('event-has-other-direction', [finding, `For those, set direction to ${direction}.`], planThem)];
}

function replacedNotice(sources: Source[]): Notice {
  const names = sources.map(({ name = 'the other file' }) => quoted(name));
  return notice('list-replaced', `The event's own list was not read: ${joinFirst(names, 5)} took its place.`);
}

export async function readEventFile(
  found: FoundEvent,
  request: PlanRequest,
  withOrder: boolean,
  makePlan: MakePlan,
): Promise<Reading> {
  const opened = await openEvent(found, request, makePlan);
  const direction = request.settings?.direction;
  const event = turnedTo(direction, opened.event);
  const newList = request.sources.filter((_, index) => index !== found.index);
  const reading = await readEvent(event, request, withOrder, newList);
  const notices = [
    ...opened.notices,
    ...otherDirectionNotices(event, direction),
    ...(newList.length > 0 ? [replacedNotice(newList)] : []),
  ];
  return {
    ...reading,
    origin: { ...reading.origin, eventFile: opened.file },
    notices: [...notices, ...reading.notices],
  };
}

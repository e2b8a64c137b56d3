// Short ways to put a file through the one path.
import { collect } from '../functions/model/bytes.ts';
import { sourceOf } from '../functions/model/source.ts';
import { render } from '../functions/planning/forms.ts';
import { makePlan } from '../functions/planning/plan.ts';
import { parseSettings } from '../functions/planning/settings.ts';

/** `content` is text, bytes, a source, or a list of sources. */
export function requestOf(content, settings = {}, more = {}) {
  const sources = [content].flat().map((one) => (one.open ? one : sourceOf(one)));
  return { sources, settings: parseSettings(settings), defaults: { capacity: 100, roundTrip: 10 }, ...more };
}

export async function rendered(form, content, settings = {}, more = {}) {
  const plan = await makePlan(requestOf(content, settings, more), [form]);
  return Buffer.from(await collect(render(plan, form))).toString();
}

/** A few rows far apart on one large bus always draw the advice to use `fair`, so that is left out here. */
export async function planned(content, settings = {}, more = {}) {
  const plan = JSON.parse(await rendered('json', content, settings, more));
  const notices = plan.notices.filter(({ code }) => code !== 'needless-wait');
  return {
    ...plan,
    notices,
    warnings: plan.warnings.filter((warning) => notices.some(({ detail }) => detail === warning)),
  };
}

/** The riders in input order, each as "id@arrival", with "xN" for a party. */
export function ridersOf({ trips }) {
  const riders = trips.flatMap((trip) => trip.riders).sort((a, b) => a.row - b.row);
  return riders.map(({ id = '', arrival, party }) => `${id}@${arrival}${party > 1 ? `x${party}` : ''}`).join(' ');
}

export const read = async (content, settings = {}) => ridersOf(await planned(content, settings));

/** The problem details that the content is refused with. */
export const refusal = (content, settings = {}, more = {}) =>
  planned(content, settings, more).then(
    (plan) => Promise.reject(new Error(`It was planned: ${ridersOf(plan)}`)),
    (error) => error.toJSON?.() ?? Promise.reject(error),
  );

/** A source that comes in pieces of these sizes, through one reused buffer. */
export const inPieces = (bytes, sizes) => ({
  async *open() {
    const buffer = new Uint8Array(Math.max(...sizes));
    for (let at = 0, turn = 0; at < bytes.length; turn++) {
      const piece = bytes.subarray(at, at + sizes[turn % sizes.length]);
      buffer.set(piece);
      at += piece.length;
      yield buffer.subarray(0, piece.length);
    }
  },
});

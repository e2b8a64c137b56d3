// Compiled and run beside types that were generated from the API's description.
import createClient from 'openapi-fetch';
import { baseUrl } from './server.js';
import type { paths } from './shuttleplan.js';

const api = createClient<paths>({ baseUrl });

const query = { fleet: 'Van=7', stops: JSON.stringify({ SFO: 90 }), where: 'rsvp=Yes', keepColumns: ['phone', 'rsvp'] };
const file = {
  body: 'name,time,stop,rsvp,phone\nIda,9:00,SFO,Yes,0123\nMax,9:05,SFO,No,0456\n',
  bodySerializer: (body: unknown) => body,
  headers: { 'content-type': 'text/csv' },
};
const trip = (await api.POST('/v1/plans', { params: { query }, ...file })).data?.trips?.[0];
const manifest = await api.POST('/v1/plans', {
  params: { query: { ...query, format: 'manifest' } },
  parseAs: 'text',
  ...file,
});
const { error } = await api.POST('/v1/plans', { body: { capacity: 1, roundTrip: 10, finishBy: 5, arrivals: [1] } });
const job = await api.POST('/v1/jobs', { params: { query: { roundTrip: '25m' } }, body: { fleet: '7x2' } });

console.log(
  JSON.stringify({
    rider: [trip?.vehicleName, trip?.stop, trip?.riders[0].kept],
    manifest: manifest.data?.trim(),
    refusal: [error?.code, error?.remedies?.[0].settings],
    job: [job.data?.state, job.data?.settings.fleet],
  }),
);

export function wrongCalls(): void {
  // @ts-expect-error
  api.POST('/v1/plans', { body: { objective: 'quick', arrivals: [1] } });
  // @ts-expect-error
  api.POST('/v1/plans', { params: { query: { fleet: [{ seats: 7 }] } }, body: [1] });
}

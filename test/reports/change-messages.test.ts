import { expect, test } from 'vitest';
import { guestsOf, inVans, LEGS, listOf, messagesOf, recordsIn, revised, VANS } from './revised.ts';
import { bytesOf } from './routed.ts';

const [IDA, MAX] = ['Ida,10:00,4,01', 'Max,12:00,1,02'];
const IN_FIRST = { ...VANS, first: inVans({ Ida: 1 }) };
const AL = 'Al,Inn,9:00,16:00,01';
const [AL_IN, AL_OUT] = [
  'Your shuttle (Van) from Pier to Inn still leaves at 09:00 and gets there at about 09:20.',
  'Your shuttle (Van) from Inn to Pier now leaves at 17:00 instead of 16:00 and gets there at about 17:20.',
];

test('only a party with a change is told, and an unchanged list tells nobody', async () => {
  const [before, settings] = [listOf(IDA, MAX), { ...VANS, ...inVans({ Ida: 1 }) }];
  expect(await messagesOf(await revised(before, listOf(MAX, 'Ida,10:20,4,01'), settings))).toEqual([
    'Ida: Your shuttle (Van 1) now leaves at 10:20 instead of 10:00.',
  ]);
  expect(await messagesOf(await revised(before, before, settings))).toEqual([]);
});

test('a new vehicle alone is told', async () => {
  const plan = await revised(listOf(IDA), listOf(IDA), { ...IN_FIRST, later: { outages: 'Van 1=9:00' } });
  expect(await messagesOf(plan)).toEqual([
    'Ida: Your shuttle is now Van 2 instead of Van 1. It still leaves at 10:00.',
  ]);
});

test('a new place is told, on each leg', async () => {
  expect(await messagesOf(await revised(guestsOf(AL), guestsOf('Al,Mill,9:00,16:00,01'), LEGS))).toEqual([
    'Al: Your shuttle (Van) now goes from Pier to Mill instead of from Pier to Inn. ' +
      'It still leaves at 09:00 and gets there at about 09:30. ' +
      'Your shuttle (Van) now goes from Mill to Pier instead of from Inn to Pier. ' +
      'It still leaves at 16:00 and gets there at about 16:30.',
  ]);
});

test('a party that has left the list is told once, at the number that the previous plan had', async () => {
  const bo = 'Bo,Inn,11:00,,02';
  const plan = await revised(guestsOf('Zoë,Inn,9:00,16:00,+44 20 7946', bo), guestsOf(bo), LEGS);
  expect(await recordsIn(plan, 'messages')).toEqual([
    {
      id: 'Zoë',
      phone: '+44 20 7946',
      message:
        'Your shuttle (Van) from Pier to Inn at 09:00 is cancelled. ' +
        'Your shuttle (Van) from Inn to Pier at 16:00 is cancelled.',
    },
  ]);
  expect([...(await bytesOf(plan, 'messages')).subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
});

test("one person's message says which ride has changed, and that the other stands", async () => {
  expect(await messagesOf(await revised(guestsOf(AL), guestsOf('Al,Inn,9:00,17:00,01'), LEGS))).toEqual([
    `Al: ${AL_IN} ${AL_OUT}`,
  ]);
  expect(await messagesOf(await revised(guestsOf(AL), guestsOf('Al,Inn,9:00,,09'), LEGS))).toEqual([
    `Al: ${AL_IN} Your shuttle (Van) from Inn to Pier at 16:00 is cancelled.`,
  ]);
});

test('nothing is said of a ride that has been made', async () => {
  const settings = { ...LEGS, later: { now: '12:00' } };
  expect(await messagesOf(await revised(guestsOf(AL), guestsOf('Al,Inn,9:00,17:00,01'), settings))).toEqual([
    `Al: ${AL_OUT}`,
  ]);
});

test('a party that is split, joined again or cancelled in parts gets one message', async () => {
  const [settings, eight] = [{ ...VANS, splitParties: true }, listOf('Ida,10:00,8,01')];
  const parts = '4 of you at 10:00 (Van 1) and 4 of you at 10:00 (Van 2)';
  expect(await messagesOf(await revised(listOf(IDA), eight, { ...settings, ...IN_FIRST }))).toEqual([
    `Ida: Your party now rides in 2 shuttles: ${parts}. Before, it was 4 of you at 10:00 (Van 1).`,
  ]);
  expect(await messagesOf(await revised(eight, listOf(IDA), { ...settings, later: inVans({ Ida: 1 }) }))).toEqual([
    `Ida: Your party now rides together. Your shuttle (Van 1) leaves at 10:00. Before, it was ${parts}.`,
  ]);
  expect((await messagesOf(await revised(eight, listOf(MAX), settings)))[1]).toBe(
    `Ida: Your shuttles are cancelled: ${parts}.`,
  );
});

test('of a split party that has partly left, only the rest are told', async () => {
  const [eight, later] = [listOf('Ida,10:00,8,01'), { now: '10:10', outages: 'Van=10:30..10:45' }];
  const plan = await revised(eight, eight, { ...VANS, fleet: 'Van=4', splitParties: true, maxWait: 60, later });
  expect(await messagesOf(plan)).toEqual([
    'Ida: The other 4 of you will ride in 1 shuttle: 4 of you at 10:45 (Van). Before, it was 4 of you at 10:30 (Van).',
  ]);
});

test('a party is told once that it has no seat, whether it had one or is new', async () => {
  const [settings, clash] = [{ ...VANS, fleet: 'Van=4', partial: true }, listOf(IDA, 'Max,10:05,1,02')];
  const noSeat = 'We have no seat for you after 10:05.';
  expect(await messagesOf(await revised(listOf(IDA, MAX), clash, settings))).toEqual([
    `Max: Your shuttle (Van) at 12:00 is cancelled. ${noSeat}`,
  ]);
  expect(await messagesOf(await revised(listOf(IDA), clash, settings))).toEqual([`Max: ${noSeat}`]);
  expect(await messagesOf(await revised(clash, clash, settings))).toEqual([]);
});

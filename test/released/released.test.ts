// What a program written for version 1.0 may rely on. The JSON was recorded from that version, and is never edited.
import { Stack } from 'aws-cdk-lib';
import { expect, test } from 'vitest';
import * as library from '../../functions/index.ts';
import * as cdk from '../../infra/index.ts';
import { OPTION_NAMES } from '../../infra/options-schema.ts';
import { client, description } from '../api/client.ts';
import { workbook } from '../arrivals/workbook.ts';
import { appWith } from '../infra/synthesis.ts';
import { shuttleplan } from '../local/command.ts';
import { fieldsDescribed, fieldsIn } from './fields.ts';
import RELEASED from './interface-1.0.json' with { type: 'json' };

const missing = (released, present) => released.filter((name) => !present.includes(name));
const inCamelCase = (args) => args.replace(/(?<= --\w+(?:-\w+)*)-(\w)/g, (_, letter) => letter.toUpperCase());

test('the exports are there', () => {
  expect(missing(RELEASED.exports.library, Object.keys(library))).toEqual([]);
  expect(missing(RELEASED.exports.cdk, Object.keys(cdk))).toEqual([]);
});

test("the construct's props and members are there", () => {
  expect(missing(RELEASED.props, OPTION_NAMES)).toEqual([]);
  const construct = new cdk.Shuttleplan(new Stack(appWith(), 'Tours'), 'Plans');
  for (const [part, members] of Object.entries(RELEASED.members))
    expect(members.filter((member) => construct[part][member] === undefined)).toEqual([]);
});

test.each(RELEASED.commands)('$args gives the same bytes, in either spelling', ({ args, input, stdout }) => {
  expect(shuttleplan(args, { input })).toMatchObject({ status: 0, stdout });
  expect(shuttleplan(inCamelCase(args), { input })).toMatchObject({ status: 0, stdout });
});

test('--sheet picks a sheet', () => {
  const input = workbook({ A: [['time'], ['9:00']], B: [['time'], ['10:00']] });
  expect(shuttleplan('plan - --capacity 1 --round-trip 5 --sheet B', { input }).stdout).toContain('10:05');
});

test('those commands use the flag of every setting', () => {
  const used = RELEASED.commands.flatMap(({ args }) => inCamelCase(args).match(/(?<=--)\w+/g));
  expect(missing(RELEASED.settings, [...used, 'sheet'])).toEqual([]);
});

test.each([
  ['-v', /^\d+\.\d+\.\d+/],
  ['--version', /^\d+\.\d+\.\d+/],
  ['help', /^Usage$/m],
  ['plan -h', /^Usage$/m],
])('%s answers', (args, answer) => expect(shuttleplan(args).stdout).toMatch(answer));

test.each(RELEASED.answers)('$args has its fields', ({ args, input, fields }) => {
  expect(missing(fields, fieldsIn(JSON.parse(shuttleplan(args, { input }).stdout)))).toEqual([]);
});

test.each(Object.entries(RELEASED.routes))('%s is routed, and described as %s', (route, operationId) => {
  const routed = client().app.routes.map(({ method, path }) => `${method} ${path.replace(':id', '{id}')}`);
  const [method, path] = route.split(' ');
  expect(routed).toContain(route);
  expect(description.paths[path][method.toLowerCase()].operationId).toBe(operationId);
});

test.each(RELEASED.formats)('the API gives the format %s', async (format) => {
  expect((await client().call('POST', `/v1/plans?capacity=1&round-trip=5&format=${format}`, '1\n')).status).toBe(200);
});

// The tests of the API hold its answers to the description.
test.each(Object.entries(RELEASED.fields))('the schema %s has its fields', (name, fields) => {
  const { schemas } = description.components;
  expect(missing(fields, fieldsDescribed(schemas[name], schemas))).toEqual([]);
});

// What a program written for a release may rely on. Each JSON was recorded from its version, and is never edited.
import { Stack } from 'aws-cdk-lib';
import { describe, expect, test } from 'vitest';
import * as library from '../../functions/index.ts';
import * as cdk from '../../infra/index.ts';
import { OPTION_NAMES } from '../../infra/options-schema.ts';
import { client, description } from '../api/client.ts';
import { workbook } from '../arrivals/workbook.ts';
import { appWith } from '../infra/synthesis.ts';
import { shuttleplan } from '../local/command.ts';
import { fieldsDescribed, fieldsIn } from './fields.ts';
import { RELEASES } from './releases.ts';

const missing = (released, present) => released.filter((name) => !present.includes(name));
const inCamelCase = (args) => args.replace(/(?<= --\w+(?:-\w+)*)-(\w)/g, (_, letter) => letter.toUpperCase());

describe.each(RELEASES)('version $version', (release) => {
  test('the exports are there', () => {
    expect(missing(release.exports.library, Object.keys(library))).toEqual([]);
    expect(missing(release.exports.cdk, Object.keys(cdk))).toEqual([]);
  });

  test("the construct's props and members are there", () => {
    expect(missing(release.props, OPTION_NAMES)).toEqual([]);
    const construct = new cdk.Shuttleplan(new Stack(appWith(), 'Tours'), 'Plans');
    for (const [part, members] of Object.entries(release.members))
      expect(members.filter((member) => construct[part][member] === undefined)).toEqual([]);
  });

  test.each(release.commands)('$args gives the same bytes, in either spelling', ({ args, input, stdout }) => {
    expect(shuttleplan(args, { input })).toMatchObject({ status: 0, stdout });
    expect(shuttleplan(inCamelCase(args), { input })).toMatchObject({ status: 0, stdout });
  });

  test('the recorded commands use the flag of every setting', () => {
    const used = RELEASES.flatMap(({ commands }) => commands).flatMap(({ args }) =>
      inCamelCase(args).match(/(?<=--)\w+/g),
    );
    expect(missing(release.settings, [...used, 'sheet'])).toEqual([]);
  });

  test.each(release.answers)('$args has its fields and values', ({ args, input, fields, value = {} }) => {
    const answer = JSON.parse(shuttleplan(args, { input }).stdout);
    expect(missing(fields, fieldsIn(answer))).toEqual([]);
    expect(answer).toMatchObject(value);
  });

  test.each(Object.entries(release.routes))('%s is routed, and described as %s', (route, operationId) => {
    const routed = client().app.routes.map(({ method, path }) => `${method} ${path.replace(':id', '{id}')}`);
    const [method, path] = route.split(' ');
    expect(routed).toContain(route);
    expect(description.paths[path][method.toLowerCase()].operationId).toBe(operationId);
  });

  test.each(release.formats)('the API gives the format %s', async (format) => {
    expect((await client().call('POST', `/v1/plans?capacity=1&round-trip=5&format=${format}`, '1\n')).status).toBe(200);
  });

  // The tests of the API hold its answers to the description.
  test.each(Object.entries(release.fields))('the schema %s has its fields', (name, fields) => {
    const { schemas } = description.components;
    expect(missing(fields, fieldsDescribed(schemas[name], schemas))).toEqual([]);
  });
});

test('--sheet picks a sheet', () => {
  const input = workbook({ A: [['time'], ['9:00']], B: [['time'], ['10:00']] });
  expect(shuttleplan('plan - --capacity 1 --round-trip 5 --sheet B', { input }).stdout).toContain('10:05');
});

test.each([
  ['-v', /^\d+\.\d+\.\d+/],
  ['--version', /^\d+\.\d+\.\d+/],
  ['help', /^Usage$/m],
  ['plan -h', /^Usage$/m],
])('%s answers', (args, answer) => expect(shuttleplan(args).stdout).toMatch(answer));

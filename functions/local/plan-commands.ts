import { extname } from 'node:path';
import type { Notice } from '../model/notice.ts';
import { joinList } from '../model/words.ts';
import { compare } from '../planning/compare.ts';
import { FORM_NAMES, type Form, render } from '../planning/forms.ts';
import { makePlan } from '../planning/plan.ts';
import type { PlanRequest } from '../planning/request.ts';
import { comparisonText } from '../reports/text.ts';
import { type Arguments, misuse, oneOf, parseArguments } from './arguments.ts';
import { fileSource } from './file-source.ts';
import { machineLimits } from './machine.ts';
import { noticeText } from './messages.ts';
import { assertApart, writeOut } from './output.ts';
import { ProgressLine } from './progress-line.ts';

const FORM_BY_EXTENSION: Record<string, Form | undefined> = { '.json': 'json', '.csv': 'manifest', '.html': 'html' };

/** `--format`, or else the one that the name of the output asks for. */
function formIn<T extends string>({ options: { out = '', format } }: Arguments, forms: readonly T[]): T {
  const ending = extname(out).toLowerCase();
  const named = forms.find((form) => form === FORM_BY_EXTENSION[ending]);
  if (format === undefined && !named && /^\.(xlsx?|ods|pdf|docx?|tsv|csv|html?)$/.test(ending)) {
    const endings = Object.keys(FORM_BY_EXTENSION).filter((other) =>
      forms.some((form) => form === FORM_BY_EXTENSION[other]),
    );
    throw misuse(`This command cannot write ${ending}. End --out in ${joinList([...endings, '.txt'], 'or')}.`, 'out');
  }
  return oneOf('format', format ?? named ?? 'text', forms);
}

/** Runs a command's work with its request, and shows progress meanwhile. The work returns its notices. */
async function withRequest(
  { files, settings, options }: Arguments,
  work: (request: PlanRequest, line?: ProgressLine) => Promise<Notice[]>,
): Promise<void> {
  if (files.length === 0) throw misuse('Name a file of arrivals, or - for standard input. See shuttleplan --help.');
  assertApart(options.out, files);
  const limits = machineLimits();
  const sources = [];
  for (const path of files) sources.push(await fileSource(path, limits.bytes));
  const line = process.stderr.isTTY ? new ProgressLine(process.stderr) : undefined;
  const notices = await work({ sources, settings, limits, onProgress: line?.show }, line).finally(() => line?.stop());
  for (const notice of notices) process.stderr.write(`${noticeText(notice)}\n`);
}

export async function planCommand(args: string[]): Promise<void> {
  const given = parseArguments(args, ['format', 'out'], true);
  const [{ out }, form] = [given.options, formIn(given, FORM_NAMES)];
  await withRequest(given, async (request, line) => {
    const plan = await makePlan(request, [form]);
    if (out === undefined && process.stdout.isTTY) line?.stop();
    await writeOut(out, render(plan, form));
    return plan.overview.notices;
  });
}

export async function compareCommand(args: string[]): Promise<void> {
  const given = parseArguments(args, ['format', 'out'], true);
  const [{ out }, form] = [given.options, formIn(given, ['text', 'json'])];
  await withRequest(given, async (request, line) => {
    const comparison = await compare(request);
    line?.stop();
    await writeOut(out, [form === 'json' ? `${JSON.stringify(comparison, null, 2)}\n` : comparisonText(comparison)]);
    return comparison.notices;
  });
}

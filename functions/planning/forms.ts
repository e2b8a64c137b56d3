// The last step: a plan in one of its forms.
import type { Plan } from '../model/plan.ts';
import { manifestCsv, tripsCsv } from '../reports/csv.ts';
import { planJson, summaryJson } from '../reports/json.ts';
import { planText } from '../reports/text.ts';

type Chunks = AsyncIterable<Uint8Array | string>;

interface Definition {
  mediaType: string;
  extension: string;
  /** What the plan must hold for it, which decides the memory that is needed. */
  needs: 'summary' | 'trips' | 'riders';
  write(plan: Plan): Chunks;
}

async function* html(plan: Plan): Chunks {
  yield await (await import('../reports/html/report.ts')).reportHtml(plan);
}

const [JSON_TYPE, CSV_TYPE] = ['application/json; charset=utf-8', 'text/csv; charset=utf-8'];

export const FORMS = {
  json: { mediaType: JSON_TYPE, extension: 'json', needs: 'riders', write: planJson },
  summary: { mediaType: JSON_TYPE, extension: 'json', needs: 'summary', write: summaryJson },
  trips: { mediaType: CSV_TYPE, extension: 'csv', needs: 'trips', write: tripsCsv },
  manifest: { mediaType: CSV_TYPE, extension: 'csv', needs: 'riders', write: manifestCsv },
  html: { mediaType: 'text/html; charset=utf-8', extension: 'html', needs: 'trips', write: html },
  text: { mediaType: 'text/plain; charset=utf-8', extension: 'txt', needs: 'trips', write: planText },
} as const satisfies Record<string, Definition>;

export type Form = keyof typeof FORMS;

export const FORM_NAMES = Object.keys(FORMS) as Form[];

const encoder = new TextEncoder();

/** The plan must have been made for this form. Each chunk is the consumer's to keep. */
export async function* render(plan: Plan, form: Form): AsyncIterable<Uint8Array> {
  for await (const chunk of FORMS[form].write(plan)) yield typeof chunk === 'string' ? encoder.encode(chunk) : chunk;
}

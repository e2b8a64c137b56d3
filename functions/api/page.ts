import { readFile } from 'node:fs/promises';
import { getMimeType } from 'hono/utils/mime';
import { type HttpResponse, httpResponse, refusal } from './http.ts';
import { PAGE_POLICY } from './policies.ts';

const PAGE_FILE = /^(index\.html|assets\/\w[\w.-]{0,100})$/;

/** A file of the built page, read when it is asked for. */
export async function pageFile(web: URL | undefined, name: string): Promise<HttpResponse> {
  const folder = web?.href.replace(/\/?$/, '/');
  const bytes = folder && PAGE_FILE.test(name) && (await readFile(new URL(name, folder)).catch(ifMissing));
  if (!bytes) return refusal('not-found', 'The page has no such file.');
  return httpResponse(getMimeType(name) ?? 'application/octet-stream', bytes, 200, PAGE_POLICY);
}

function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

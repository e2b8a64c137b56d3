// The part of S3 that a caller of the job routes meets: signed uploads and downloads.
import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { Hono, HonoRequest, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { getMimeType } from 'hono/utils/mime';
import { toFetchResponse } from '../api/app.ts';
import { httpResponse, refusal } from '../api/http.ts';
import { REPORT_POLICY } from '../api/policies.ts';
import type { Deployment } from '../jobs/deployment.ts';
import { Problem } from '../model/problem.ts';
import { SECOND } from '../model/units.ts';
import type { Links, UploadForm } from '../storage/bucket.ts';

const UPLOAD = '/local/upload';
const DOWNLOAD = '/local/download';
/** Room for a form's boundaries and fields. */
const FORM_BYTES = 16 * 1024;

const keyOf = (request: HonoRequest): string => request.query('key') ?? '';

async function* copied(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  for await (const chunk of chunks) yield new Uint8Array(chunk);
}

export class SignedLinks implements Links {
  readonly maxUploadBytes: number;
  /** Links die with the process, as S3's do with the credentials that signed them. */
  readonly #secret = randomBytes(32);
  readonly #origin: string;

  /** A form is parsed in memory, hence a lower limit than S3's. */
  constructor(origin: string, maxUploadBytes = 512 * 2 ** 20) {
    this.#origin = origin;
    this.maxUploadBytes = maxUploadBytes;
  }

  async upload(key: string, seconds: number): Promise<UploadForm> {
    return { url: this.#link(UPLOAD, key, seconds), fields: { key } };
  }

  async download(key: string, seconds: number, disposition: string): Promise<string> {
    return this.#link(DOWNLOAD, key, seconds, disposition);
  }

  /** Adds the routes that the links lead to. */
  mount(app: Hono, deployment: Deployment): void {
    const tooLarge = (): never => {
      throw new Problem('too-large', `The file is over ${this.maxUploadBytes} bytes. Copy it into inbox/incoming/.`);
    };
    const limit = bodyLimit({ maxSize: this.maxUploadBytes + FORM_BYTES, onError: tooLarge });

    app.post(UPLOAD, this.#verify, limit, async ({ req }) => {
      const file = (await req.formData().catch(() => undefined))?.get('file');
      if (file === undefined || file === null) {
        throw new Problem('invalid-input', 'Send a multipart form with the fields and then the file, named "file".');
      }
      const content = new Blob([file]);
      if (content.size > this.maxUploadBytes) tooLarge();
      await deployment.inbox.write(keyOf(req), content.stream(), 'application/octet-stream');
      await deployment.enqueue([{ job: keyOf(req) }]);
      return new Response(null, { status: 204 });
    });

    app.get(DOWNLOAD, this.#verify, async ({ req }) => {
      const entry = await deployment.results.head(keyOf(req));
      if (!entry) return toFetchResponse(refusal('not-found', 'This result is gone. Ask for the job again.'));
      const mediaType = getMimeType(entry.key) ?? 'application/octet-stream';
      const { headers } = httpResponse(mediaType, '', 200, {
        ...REPORT_POLICY,
        'content-length': String(entry.size),
        'content-disposition': req.query('disposition'),
      });
      return new Response(ReadableStream.from(copied(deployment.results.read(entry))), { headers });
    });
  }

  readonly #verify: MiddlewareHandler = async ({ req }, next) => {
    const { expires = '', disposition = '', signature = '' } = req.query();
    const [given, right] = [signature, this.#sign(req.path, keyOf(req), expires, disposition)].map((text) =>
      Buffer.from(text),
    );
    if (given.length === right.length && timingSafeEqual(given, right) && Date.now() < Number(expires)) return next();
    return toFetchResponse(refusal('forbidden', 'This link has expired or was altered. Ask for a new one.'));
  };

  #link(path: string, key: string, seconds: number, disposition = ''): string {
    const expires = String(Date.now() + seconds * SECOND);
    const signature = this.#sign(path, key, expires, disposition);
    const query = new URLSearchParams({ key, expires, ...(disposition && { disposition }), signature });
    return `${this.#origin}${path}?${query}`;
  }

  #sign(...parts: string[]): string {
    return createHmac('sha256', this.#secret).update(JSON.stringify(parts)).digest('hex');
  }
}

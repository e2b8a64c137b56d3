import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2 } from 'aws-lambda';
import type { RouteContext } from '../api/http.ts';
import { PLAN_ROUTES } from '../api/plan-routes.ts';
import { isText } from '../planning/forms.ts';
import type { Handler } from './api-app.ts';
import { defaultSettings } from './environment.ts';

const routeContext: RouteContext = {
  defaults: defaultSettings(),
  logFault: async (error) => (await import('./log.ts')).logFault('A request failed', error),
};

let otherRoutes: Handler | undefined;

/** Answers the plan routes with only the planner loaded, for a quick cold start. Other routes load the router. */
export async function handler(event: APIGatewayProxyEventV2): Promise<APIGatewayProxyStructuredResultV2> {
  const { method } = event.requestContext.http;
  const route = PLAN_ROUTES.get(`${method} ${event.rawPath}`);
  if (!route) {
    // The page lies beside this entry file, and other modules may be moved into chunks.
    otherRoutes ??= (await import('./api-app.ts')).appHandler(routeContext, new URL('web/', import.meta.url));
    // A `Request` refuses a GET with a body.
    return otherRoutes(/^(GET|HEAD)$/.test(method) ? { ...event, body: undefined } : event);
  }
  const request = {
    query: new URLSearchParams(event.rawQueryString),
    accept: event.headers?.accept,
    contentType: event.headers?.['content-type'],
    body: Buffer.from(event.body ?? '', event.isBase64Encoded ? 'base64' : 'utf8'),
    mangled: !event.isBase64Encoded && event.body?.includes('\ufffd'),
  };
  const { status, headers, body } = await route(request, routeContext);
  if (typeof body === 'string') return { statusCode: status, headers, body, isBase64Encoded: false };
  const isBase64Encoded = !isText(headers['content-type']);
  // Unlike a TextDecoder, a Buffer keeps a manifest's byte-order mark.
  const text = Buffer.from(body.buffer, body.byteOffset, body.length).toString(isBase64Encoded ? 'base64' : 'utf8');
  return { statusCode: status, headers, body: text, isBase64Encoded };
}

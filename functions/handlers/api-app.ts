import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2 } from 'aws-lambda';
import { handle } from 'hono/aws-lambda';
import { createApp } from '../api/app.ts';
import type { RouteContext } from '../api/http.ts';

export type Handler = (event: APIGatewayProxyEventV2) => Promise<APIGatewayProxyStructuredResultV2>;

interface Authorizer {
  iam?: { userId?: string; cognitoIdentity?: { identityId?: string } | null };
  jwt?: { claims?: { iss?: string; sub?: string } };
}

/** People who share a role differ by session name, which `userId` includes, or by their identity in a Cognito pool. */
function callerOf({ iam, jwt }: Authorizer): string | undefined {
  if (jwt?.claims?.sub) return `jwt ${jwt.claims.iss} ${jwt.claims.sub}`;
  const id = iam?.cognitoIdentity?.identityId ?? iam?.userId;
  return id && `iam ${id}`;
}

export function appHandler(routeContext: RouteContext, web: URL): Handler {
  const app = createApp({
    ...routeContext,
    web,
    jobStore: async () => (await import('./api-job-store.ts')).jobStore,
    callerOf: ({ env }) => callerOf(env.event.requestContext.authorizer ?? {}),
  });
  return handle(app) as Handler;
}

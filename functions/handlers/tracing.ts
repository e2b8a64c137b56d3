/** The X-Ray SDK is large, so it is loaded only where the deployment has turned tracing on. */
const tracer = process.env.TRACING
  ? new (await import('@aws-lambda-powertools/tracer')).Tracer({ captureHTTPsRequests: false })
  : undefined;

/** With tracing on, each call of this AWS client shows in the invocation's trace. */
export const traced = <Client>(client: Client): Client => tracer?.captureAWSv3Client(client) ?? client;

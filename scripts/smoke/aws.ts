import { readFile } from 'node:fs/promises';
import { DescribeEventBusCommand, EventBridgeClient } from '@aws-sdk/client-eventbridge';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  NoSuchKey,
  PutObjectCommand,
  paginateListObjectsV2,
  S3Client,
} from '@aws-sdk/client-s3';
import { defaultProvider } from '@aws-sdk/credential-provider-node';
import { AwsClient } from 'aws4fetch';
import type { Deployment } from './deployment.ts';

const OUTPUTS = ['Region', 'ApiUrl', 'InboxBucket', 'ResultsBucket', 'BatchFunction'] as const;
type Outputs = Record<(typeof OUTPUTS)[number], string> & { EventBusName?: string };

/** The file holds outputs by stack. The stack's name is not relied on, so any app can write one. */
async function readOutputs(path: string): Promise<Outputs> {
  const stacks: Partial<Outputs>[] = Object.values(JSON.parse(await readFile(path, 'utf8')));
  const found = stacks.filter((outputs): outputs is Outputs => OUTPUTS.every((name) => outputs?.[name]));
  if (found.length === 1) return found[0];
  throw new Error(`${path} must have one stack with the outputs ${OUTPUTS.join(', ')}, but has ${found.length}.`);
}

function lambdaEndpoint(region: string): string {
  const domain = region.startsWith('cn-') ? 'amazonaws.com.cn' : 'amazonaws.com';
  return process.env.AWS_ENDPOINT_URL_LAMBDA ?? process.env.AWS_ENDPOINT_URL ?? `https://lambda.${region}.${domain}`;
}

/** A deployed stage. A token replaces the signature on the API alone: the buckets and the batch still need IAM. */
export async function awsDeployment(outputsPath: string, token?: string): Promise<Deployment> {
  const outputs = await readOutputs(outputsPath);
  const { Region: region, ApiUrl: url, InboxBucket, ResultsBucket, BatchFunction, EventBusName } = outputs;
  if (!EventBusName) console.log('The outputs have no EventBusName, so a bus that does not exist will go unnoticed.');
  const buckets = { inbox: InboxBucket, results: ResultsBucket };
  const credentials = await defaultProvider({ clientConfig: { region } })();
  const signer = (service: string): AwsClient => new AwsClient({ ...credentials, service, region, retries: 0 });
  const s3 = new S3Client({ region, credentials });
  const eventBridge = new EventBridgeClient({ region, credentials });

  async function findEventBus(): Promise<void> {
    await eventBridge.send(new DescribeEventBusCommand({ Name: EventBusName })).catch((cause) => {
      throw new Error(`The bus ${EventBusName} was not found. Check eventBusName, or its events are lost`, { cause });
    });
  }

  return {
    url,
    findEventBus: EventBusName ? findEventBus : undefined,
    guarded: true,
    call(path, init) {
      if (!token) return signer('execute-api').fetch(url + path, init);
      const headers = new Headers(init?.headers);
      headers.set('authorization', `Bearer ${token}`);
      return fetch(url + path, { ...init, headers });
    },
    async drop(key, text) {
      await s3.send(new PutObjectCommand({ Bucket: buckets.inbox, Key: key, Body: text }));
    },
    async result(key) {
      try {
        const { Body } = await s3.send(new GetObjectCommand({ Bucket: buckets.results, Key: key }));
        return await Body?.transformToString();
      } catch (error) {
        if (error instanceof NoSuchKey) return undefined;
        throw error;
      }
    },
    async startBatch() {
      const response = await signer('lambda').fetch(
        `${lambdaEndpoint(region)}/2015-03-31/functions/${BatchFunction}/invocations`,
        // Asynchronously, as the schedule does it.
        { method: 'POST', headers: { 'x-amz-invocation-type': 'Event' }, body: '{}' },
      );
      if (!response.ok) throw new Error(`Lambda answered ${response.status}: ${await response.text()}`);
    },
    async removeFolder(name, prefix) {
      const Bucket = buckets[name];
      for await (const page of paginateListObjectsV2({ client: s3 }, { Bucket, Prefix: prefix })) {
        for (const { Key } of page.Contents ?? []) await s3.send(new DeleteObjectCommand({ Bucket, Key }));
      }
    },
    async close() {
      s3.destroy();
      eventBridge.destroy();
    },
  };
}

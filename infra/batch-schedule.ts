import { Duration, Stack, TimeZone, Validations } from 'aws-cdk-lib';
import { Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { SqsDestination } from 'aws-cdk-lib/aws-lambda-destinations';
import { Schedule, ScheduleExpression } from 'aws-cdk-lib/aws-scheduler';
import { LambdaInvoke } from 'aws-cdk-lib/aws-scheduler-targets';
import { Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import type { CheckedOptions } from './options-schema.ts';

/** Runs the batch function on its cron, and keeps a record of each run that failed for good. */
export class BatchSchedule extends Construct {
  /** Apart from the dead letters, because these records are not work and must not be redriven. */
  readonly failures: Queue;

  constructor(scope: Construct, id: string, batch: IFunction, options: CheckedOptions) {
    super(scope, id);
    this.failures = new Queue(this, 'Failures', {
      encryption: QueueEncryption.SQS_MANAGED,
      enforceSSL: true,
      retentionPeriod: Duration.days(14),
    });
    Validations.of(this.failures).acknowledge({
      id: 'AwsSolutions-SQS3',
      reason: 'This is where failures end. Nothing consumes it, so nothing can fail again.',
    });

    const conditions = { StringEquals: { 'aws:SourceAccount': Stack.of(this).account } };
    const role = new Role(this, 'Role', { assumedBy: new ServicePrincipal('scheduler.amazonaws.com', { conditions }) });
    Validations.of(role).acknowledge({
      id: 'AwsSolutions-IAM5',
      reason: "CDK's grant covers the versions of the one function that this role invokes.",
    });

    // Scheduler invokes asynchronously. Its own dead letters tell only of a run that could not be started.
    const retries = { retryAttempts: 2, maxEventAge: Duration.hours(1) };
    batch.configureAsyncInvoke({ ...retries, onFailure: new SqsDestination(this.failures) });
    new Schedule(this, 'Schedule', {
      description: `shuttleplan ${options.stage}: the batch`,
      schedule: ScheduleExpression.expression(`cron(${options.batchCron})`, TimeZone.of(options.batchTimeZone)),
      target: new LambdaInvoke(batch, { ...retries, role, deadLetterQueue: this.failures }),
    });
  }
}

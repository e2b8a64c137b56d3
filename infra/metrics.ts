import { Metric } from 'aws-cdk-lib/aws-cloudwatch';

export const METRICS_NAMESPACE = 'Shuttleplan';

export const serviceName = (stage: string): string => `shuttleplan-${stage}`;

/** What the functions publish for a stage as a whole. `BrokenSettings` is published for each file. */
export type MetricName = 'JobsDone' | 'JobsFailed' | 'RidersPlanned' | 'JobMilliseconds' | 'BatchRuns' | 'JobsQueued';

export function stageMetric(stage: string, metricName: MetricName): Metric {
  const dimensionsMap = { service: serviceName(stage) };
  return new Metric({ namespace: METRICS_NAMESPACE, metricName, dimensionsMap, statistic: 'Sum' });
}

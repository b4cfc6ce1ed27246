import { METRIC_RUNNER } from '../../model/report.js';
import type { TestCommand } from '../../model/runner.js';
import type { Settings } from '../../model/settings.js';
import type { Judge } from '../judge.js';
import { DecisionRule } from './decision.js';
import { Gauge } from './gauge.js';
import { describeKills, markKills } from './kill-marks.js';
import { MetricRun } from './metric-run.js';

export function metricJudge(settings: Settings & { metric: RegExp }, mutants: number): Judge {
  const { metric, runs, trainCommand } = settings;
  const rule = new DecisionRule(settings, mutants);
  // Several languages may share one command, and so the original's runs.
  const gauges = new Map<string, Gauge>();
  const gaugeFor = (command: TestCommand): Gauge => {
    const key = JSON.stringify([command.directory, command.build, command.command]);
    return gauges.get(key) ?? (gauges.set(key, new Gauge(command, metric)).get(key) as Gauge);
  };
  return {
    runner: METRIC_RUNNER,
    async test(job, workspaces, findCommand) {
      const command = await findCommand();
      const training =
        trainCommand === undefined ? undefined : gaugeFor({ ...command, command: trainCommand });
      const verdicts = await new MetricRun(job, workspaces, {
        rule,
        runs,
        tests: gaugeFor(command),
        training,
      }).test();
      markKills(job.mutants, verdicts);
      for (const notice of describeKills(verdicts)) job.notices.add(notice);
      return verdicts;
    },
  };
}

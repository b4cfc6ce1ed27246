import { type FastRunner, RunnerUnfit } from '../../../../model/runner.js';
import { findTestCommand } from '../../project/test-command.js';
import { CommandSession } from './session.js';

/** These load sources in a way of their own, run them in a browser, or keep results in a cache. */
const OUT_OF_REACH =
  /\b(vitest|jest|react-scripts|craco|vue-cli-service|ng|karma|playwright|cypress|wtr|web-test-runner|bun|deno|turbo|nx|lerna|wireit|yarn|make)\b/;

export const nodeRunner: FastRunner = {
  name: 'node',
  detect(project) {
    const command = findTestCommand(project)?.command;
    return command !== undefined && !OUT_OF_REACH.test(command);
  },
  open(project) {
    const command = findTestCommand(project);
    if (!command) return Promise.reject(new RunnerUnfit('the project has no test command'));
    return Promise.resolve(new CommandSession(project, command));
  },
};

import { Option, type Command } from 'commander';
import { SETTINGS, type SettingInfo } from '../config/schema.js';

/** The flags have no defaults of their own, or they would always beat the config file. */
export function addFlags(command: Command, wanted: (name: string) => boolean = () => true): Command {
  for (const setting of SETTINGS) {
    if (setting.only === 'action') continue;
    for (const option of optionsFor(setting)) {
      command.addOption(wanted(setting.name) ? option : option.hideHelp());
    }
  }
  return command;
}

function optionsFor(setting: SettingInfo & { name: string }): Option[] {
  const { name, value, description } = setting;
  if (value === undefined) {
    const onByDefault = setting.default === 'true';
    const negated = `Do not ${description.charAt(0).toLowerCase()}${description.slice(1)}`;
    return [
      new Option(`--${name}`, description).hideHelp(onByDefault),
      new Option(`--no-${name}`, negated).hideHelp(!onByDefault),
    ];
  }
  const fallback = setting.default || setting.otherwise;
  const option = new Option(
    `--${name} <${value}>`,
    fallback ? `${description} (default: ${fallback})` : description,
  );
  return [setting.list ? option.argParser((text, earlier: string[] = []) => [...earlier, text]) : option];
}

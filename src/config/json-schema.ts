import { CONFIG_FILE } from '../model/settings.js';
import { formsOf, type JsonSchema, type KnownNames } from './json-forms.js';
import { SETTINGS, settingsSchema } from './schema.js';

/** A key with no value counts as not given. */
const BLANK: JsonSchema[] = [{ type: 'null' }, { type: 'string', pattern: '^\\s*$' }];

const SCOPES = { cli: 'Only the command line uses it.', action: 'Only the action uses it.' };

/** The content of `mutagate.schema.json`. */
export function configJsonSchema(known: KnownNames): JsonSchema {
  const properties = SETTINGS.map(({ name, description, otherwise, only }): [string, JsonSchema] => {
    const type = settingsSchema.shape[name as keyof typeof settingsSchema.shape];
    const sentences = [description, otherwise && `Default: ${otherwise}.`, only && SCOPES[only]];
    return [
      name,
      {
        description: sentences.filter(Boolean).join(' '),
        default: type.parse(undefined),
        anyOf: [...formsOf(type, known), ...BLANK],
      },
    ];
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: CONFIG_FILE,
    description:
      "Mutagate's settings. Flags and the action's inputs have the same names, and beat this file.",
    // A file with nothing but comments is null.
    type: ['object', 'null'],
    properties: Object.fromEntries(properties),
    additionalProperties: false,
  };
}

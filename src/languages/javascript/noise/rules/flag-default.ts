import { isMember, withTypes } from '../../syntax/nodes.js';
import { is, spanOf, textOf, type Path } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';
import { asArgument, chainOf, field, fields, holds, lastName, propertyNameOf } from '../shapes.js';

const READS_FLAG =
  /^(?:(?:bool|string|number|json)Variation|get(?:Boolean|String|Number|Object)Value|(?:use|get)Feature(?:Flag|Value)|useFlag|isFeatureEnabled)$/;
const ASKS_CLIENT = /^(?:variation|isEnabled|get|getValue)$/;
const FLAG_CLIENT = /^(?:flags|featureFlags|toggles|unleash|ldClient|launchDarkly)$/i;

/** A wrong default here opens a door. */
const GUARDS_ACCESS = /auth|secret|token|passw|secur|tls|ssl|csrf|cors|admin|verif|allow|permi|role/i;

const isConstant = (path: Path): boolean => !holds(path, (each) => is(each, 'Identifier', 'ThisExpression'));

function isFallbackOfVariable(path: Path): boolean {
  const { parent, key } = withTypes(path);
  if (key !== 'right' || !is(parent, 'LogicalExpression') || parent.node.operator === '&&') return false;
  const left = field(parent, 'left');
  const read =
    left && /^(?:Number|parseInt|parseFloat)$/.test(lastName(left.node)) ? field(left, 'arguments', 0) : left;
  if (!read || !isMember(read.node) || GUARDS_ACCESS.test(textOf(read))) return false;
  return /^(?:process|import\.meta)\.env$/.test(chainOf(read.node.object).join('.'));
}

function isDefaultArgument(path: Path): boolean {
  const isProperty = propertyNameOf(path) === 'default';
  const { call, index = 0 } = asArgument((isProperty && withTypes(path).parent?.parent) || path) ?? {};
  const name = call && field(call, 'arguments', 0);
  if (!call || !name || index === 0 || GUARDS_ACCESS.test(textOf(name))) return false;
  const [method = '', owner = ''] = chainOf(call.node).toReversed();
  if (index !== fields(call, 'arguments').length - 1) return false;
  if (method === 'option') return isProperty || (index >= 2 && /^.-/.test(textOf(name)));
  return READS_FLAG.test(method) || (ASKS_CLIENT.test(method) && FLAG_CLIENT.test(owner));
}

const isDefault = (path: Path): boolean =>
  (isFallbackOfVariable(path) || isDefaultArgument(path)) && isConstant(path);

export const flagDefault: NoiseRule = {
  name: 'flag-default',
  reason: 'Only the default of a flag or an environment variable changes, which a test could only repeat.',
  isValue: isDefault,
  isMutant({ candidate, path }) {
    const fallback = candidate.operator === 'operand-removal' ? field(path, 'right') : undefined;
    return fallback !== undefined && candidate.anchor === spanOf(fallback.node).start && isDefault(fallback);
  },
  skips: [
    "const host = process.env.HOST ?? «'localhost'»;",
    'const port = Number(process.env.PORT) || «8 * 1000»;',
    "if (flags.isEnabled('new-cart', «false»)) go();",
    "x = client.boolVariation('new-cart', user, «true»);",
    "program.option('--host <name>', 'where to listen', «'localhost'»);",
    "yargs.option('colour', { type: 'boolean'«, default: true» });",
  ],
  keeps: [
    'function f(strict = true) {}',
    "const name = user.name ?? 'guest';",
    "const check = process.env.VERIFY_TLS ?? 'true';",
    'const url = process.env.URL ?? build(port + 1);',
    "form.option('size', 'Size', 'large');",
  ],
};

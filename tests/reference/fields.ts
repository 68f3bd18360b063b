// Describes a JSON Schema as the rows of a table.
import { code } from './markdown.ts';

/** A row for each field, with its name, type and meaning. A nested field has a name like `files[].bytes`. */
export function fieldRows(schema, prefix = '') {
  if (schema.items) return fieldRows(schema.items, prefix.replace(/\.$/, '[].'));
  return Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
    fieldRow(prefix + name, field, schema.required?.includes(name)),
    ...fieldRows(field, `${prefix}${name}.`),
  ]);
}

export function fieldRow(name, schema, isRequired) {
  return [code(name), typeOf(schema) + (isRequired ? '' : ', optional'), schema.description];
}

function typeOf(schema) {
  const { anyOf, type, items, additionalProperties, properties } = schema;
  if (anyOf) return anyOf.map(typeOf).join(' or ');
  if (schema.const !== undefined) return code(schema.const);
  if (schema.enum) return schema.enum.map(code).join(' / ');
  if (items) return `list of ${typeOf(items)}`;
  if (!properties && additionalProperties?.type) return `map to ${typeOf(additionalProperties)}`;
  return (type ?? 'any') + boundsOf(schema);
}

function boundsOf({ minimum, maximum, minLength, maxLength }) {
  if (maxLength) return ` (${minLength ? `${minLength} to` : 'up to'} ${maxLength} characters)`;
  // A larger maximum is only the limit of the number's type.
  if (!(maximum < 2 ** 32 - 1)) return '';
  return minimum === undefined ? ` (up to ${maximum})` : ` (${minimum} to ${maximum})`;
}

/** The path of every field in a value, such as `trips.riders.wait`. */
export function fieldsIn(value) {
  if (Array.isArray(value)) return [...new Set(value.flatMap(fieldsIn))];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, part]) => [name, ...fieldsIn(part).map((path) => `${name}.${path}`)]);
}

/** The same, for every field that a schema of the API's description allows. */
export function fieldsDescribed(schema, schemas) {
  if (schema.$ref) return fieldsDescribed(schemas[schema.$ref.split('/').at(-1)], schemas);
  const inner = [schema.items ?? [], schema.anyOf ?? []].flat().flatMap((part) => fieldsDescribed(part, schemas));
  const own = Object.entries(schema.properties ?? {}).flatMap(([name, part]) => [
    name,
    ...fieldsDescribed(part, schemas).map((path) => `${name}.${path}`),
  ]);
  return [...new Set([...own, ...inner])];
}

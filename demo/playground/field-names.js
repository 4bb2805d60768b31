/** The names in every `properties` of a schema, at any depth. */
export function fieldNames(schema) {
  if (typeof schema !== 'object' || schema === null) return [];
  const own = typeof schema.properties === 'object' ? Object.keys(schema.properties ?? {}) : [];
  return [...own, ...Object.values(schema).flatMap(fieldNames)];
}

/** Whether one schema is another version of the other: they share more than half of their fields. */
export function areRelated(one, other) {
  const [first, second] = [one, other].map((schema) => new Set(fieldNames(schema)));
  const shared = [...first].filter((name) => second.has(name));
  return shared.length > Math.max(first.size, second.size) / 2;
}

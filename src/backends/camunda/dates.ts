/** The engine writes and wants `2027-03-02T09:15:00.000+0100`, which is not quite ISO 8601. */
export function toEngineDate(date: Date): string {
  return date.toISOString().replace('Z', '+0000');
}

/** ISO 8601 in UTC. An engine that is set to another format keeps its spelling, if it cannot be read. */
export function fromEngineDate(text: string): string {
  const time = Date.parse(text.replace(/(T.*[+-]\d\d)(\d\d)$/, '$1:$2'));
  return Number.isNaN(time) ? text : new Date(time).toISOString();
}

interface Named {
  $type: string;
  id?: string;
  name?: string;
}

/** `userTask` for `bpmn:UserTask`, as it is spelled in the XML. */
export function tagOf({ $type }: Named): string {
  const name = $type.slice($type.indexOf(':') + 1);
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** `userTask "review" (Review request)` */
export function describe(element: Named): string {
  const name = element.name?.replace(/\s+/g, ' ').trim();
  return `${tagOf(element)}${element.id ? ` "${element.id}"` : ''}${name ? ` (${name})` : ''}`;
}

/** The reader's words are several lines, and it counts lines from zero. */
export function unreadable({ message }: { message: string }): string {
  const [, tag, line, cause] =
    /^unparsable content (.*?) ?detected\s+line: (\d+).*nested error: (.*)$/s.exec(message) ?? [];
  if (!cause) return `this is not BPMN: ${message}.`;
  const where = tag && /^<[^>]/.test(tag) ? ` at ${tag.slice(0, 80)}` : '';
  return `this is not valid BPMN${where} in line ${Number(line) + 1}: ${cause.slice(0, 200)}.`;
}

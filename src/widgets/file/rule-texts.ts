import type { FileRules, RefusalReason } from '../../core/files/file-rules.js';
import { formatSize } from '../../core/files/file-size.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import type { Control } from '../frame/control.js';

const REFUSALS: Readonly<Record<RefusalReason, MessageKey>> = {
  folder: 'fileIsFolder',
  type: 'fileWrongType',
  size: 'fileTooLarge',
  count: 'fileTooMany',
};

const FAMILIES = new Map<string, MessageKey>([
  ['image/*', 'fileKindImage'],
  ['audio/*', 'fileKindAudio'],
  ['video/*', 'fileKindVideo'],
  ['text/*', 'fileKindText'],
]);

/** "PDF, image · Up to 10 MB each · 3 files at most" */
export function rulesHint(control: Control, rules: FileRules): string {
  const { multiple } = control.field.spec;
  const size = formatSize(rules.maxSize, control.locale);
  const parts = [
    kindNames(control, rules).join(', '),
    control.say(multiple ? 'fileSizeHintEach' : 'fileSizeHint', { size }),
    multiple && rules.maxCount < Infinity && control.say('fileCountHint', { count: rules.maxCount }),
  ];
  return parts.filter(Boolean).join(' · ');
}

export function refusalText(control: Control, rules: FileRules, name: string, reason: RefusalReason): string {
  const size = formatSize(rules.maxSize, control.locale);
  return control.say(REFUSALS[reason], {
    name,
    size,
    count: rules.maxCount,
    types: kindNames(control, rules),
  });
}

/** `.pdf` and `application/pdf` are both "PDF". A type with no such short name is given in full. */
function kindNames(control: Control, { accept }: FileRules): string[] {
  const names = accept.map((kind) => {
    const family = FAMILIES.get(kind);
    const short = /^(?:\.(.+)|\w+\/(\w{2,4})(?:\+xml)?)$/.exec(kind);
    return family ? control.say(family) : ((short?.[1] ?? short?.[2])?.toUpperCase() ?? kind);
  });
  return [...new Set(names)];
}

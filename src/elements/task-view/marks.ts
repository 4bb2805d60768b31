import { html, nothing, type TemplateResult } from 'lit';
import { readIso } from '../../core/dates/iso.js';
import { factsOf } from '../../core/files/content-reference.js';
import { isList, isObject, keysOf, textOf, type Json, type JsonObject } from '../../core/json.js';
import { dueTime, timeOf } from '../../core/tasks/tasks.js';
import type { Task } from '../../core/workflow/commands.js';
import { icon } from '../../ui/icons.js';
import { taskIcon } from './icons.js';
import type { TaskScreen } from './task-screen.js';

const formats = new Map<string, Intl.DateTimeFormat>();

function format(time: number, locale: string, options: Intl.DateTimeFormatOptions): string {
  const key = JSON.stringify([locale, options]);
  const known = formats.get(key) ?? new Intl.DateTimeFormat(locale, { ...options, numberingSystem: 'latn' });
  formats.set(key, known);
  return known.format(time);
}

/** As in a mail client: the hour for today, else the day, with its year if that is another. */
function shortTime({ locale, now }: TaskScreen, time: number, hasHour = true): string {
  const [date, today] = [new Date(time), new Date(now.value)];
  if (hasHour && date.toDateString() === today.toDateString())
    return format(time, locale, { timeStyle: 'short' });
  const year = date.getFullYear() === today.getFullYear() ? undefined : 'numeric';
  return format(time, locale, { day: 'numeric', month: 'short', year });
}

function longTime({ locale }: TaskScreen, time: number, hasHour = true): string {
  return format(time, locale, { dateStyle: 'medium', timeStyle: hasHour ? 'short' : undefined });
}

export function timeMark(screen: TaskScreen, text: string, length: 'short' | 'long'): unknown {
  const time = timeOf(text);
  if (Number.isNaN(time)) return nothing;
  const shown = (length === 'short' ? shortTime : longTime)(screen, time, text.includes(':'));
  return html`<time datetime=${new Date(time).toISOString()}>${shown}</time>`;
}

function isOverdue({ now }: TaskScreen, task: Task): boolean {
  return dueTime(task) < now.value;
}

export function dueMark(screen: TaskScreen, task: Task, length: 'short' | 'long'): unknown {
  const due = dueTime(task);
  if (Number.isNaN(due)) return nothing;
  const time = (length === 'short' ? shortTime : longTime)(screen, due, task.due?.includes(':'));
  return isOverdue(screen, task)
    ? html`<span class="mark overdue">${icon('alert')}${screen.say('taskOverdue', { time })}</span>`
    : html`<span class="mark">${icon('clock')}${screen.say('taskDue', { time })}</span>`;
}

export function avatar(name: string): TemplateResult {
  const [initial = ''] = name.trim();
  // A hash keeps each person's colour the same everywhere.
  const tone = Array.from(name).reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 997, 0) % 6;
  return html`<span class="avatar" data-tone=${tone} data-initial=${initial} aria-hidden="true"></span>`;
}

export function assigneeMark({ say }: TaskScreen, { assignee }: Task): TemplateResult {
  if (!assignee) return html`<span class="mark">${taskIcon('person')}${say('taskUnassigned')}</span>`;
  return html`<span class="mark"
    >${avatar(assignee)}<span class="visually-hidden">${say('taskAssignee')}: </span
    ><bdi>${assignee}</bdi></span
  >`;
}

export function labelMarks(screen: TaskScreen, labels: JsonObject = {}): unknown {
  const badges = keysOf(labels).flatMap((label) => {
    const text = inWords(screen, labels[label]);
    return text
      ? html`<span class="badge" part="badge"
          >${screen.words(label)} <b><bdi>${text}</bdi></b></span
        >`
      : [];
  });
  return badges.length ? html`<span class="badges">${badges}</span>` : nothing;
}

export function isFile(value: Json | undefined): value is JsonObject {
  return isObject(value) && 'content' in value && ('contentType' in value || 'contentEncoding' in value);
}

export function inWords(screen: TaskScreen, value: Json | undefined): string {
  if (typeof value === 'boolean') return screen.say(value ? 'yes' : 'no');
  if (isFile(value)) return factsOf(value, 'name').name || screen.say('unnamedFile');
  const instant = typeof value === 'string' ? readIso(value, 'date-time') : undefined;
  // A date-time is stored in UTC, which is seldom the hour that the user entered.
  if (instant?.offset !== undefined) return longTime(screen, instant.wall - instant.offset);
  return isList(value) ? value.map((item) => inWords(screen, item)).join(', ') : textOf(value);
}

import { signal } from '@preact/signals-core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { contentOf } from '../../core/files/content-reference.js';
import { readJson, writeJson } from '../../core/exact-number.js';
import { isList, isObject, textOf, type Json } from '../../core/json.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { openDialog } from '../../ui/dialog.js';
import { saveFile } from '../../ui/save-file.js';
import { watch } from '../../ui/watch.js';
import type { ListScreen } from './list-screen.js';

const styles = css`
  .tree {
    margin: 0;
    padding: 0;
    font-family: ui-monospace, monospace;
    line-height: 1.8;
    list-style: none;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .tree .tree {
    margin-inline-start: 0.3em;
    padding-inline-start: 1.1em;
    border-inline-start: 1px solid var(--line);
  }

  .tree summary {
    cursor: pointer;
  }

  .tree b {
    color: var(--accent);
    font-weight: inherit;
  }

  .tree i {
    color: var(--muted);
    font-style: inherit;
  }
`;

/** Deeper levels, and longer lists, are drawn when the user opens them. */
const OPEN_LEVELS = 2;
const MOST_OPEN_MEMBERS = 50;

export async function download(screen: ListScreen, name: string, reference: Json): Promise<void> {
  const { fetcher, signal: lifetime } = screen;
  saveFile(await contentOf(reference, fetcher, { signal: lifetime }), name, lifetime);
}

/** Shows a nested value as a tree. */
export function view(screen: ListScreen, title: string, value: Json): void {
  const content = branch(parsed(value), 0);
  adoptStyles(screen.root, [styles]);
  openDialog(screen.root, {
    title,
    closeLabel: screen.say('close'),
    content: () => html`<div dir="ltr">${content}</div>`,
    signal: screen.signal,
  });
}

/** PIPEFORCE often holds JSON as text. */
function parsed(value: Json): Json {
  try {
    return typeof value === 'string' && /^\s*[{[]/.test(value) ? (readJson(value) as Json) : value;
  } catch {
    return value;
  }
}

function branch(value: Json, depth: number): TemplateResult {
  if (!isObject(value) && !isList(value)) return html`<p class="tree">${textOf(value ?? 'null')}</p>`;
  return html`<ul class="tree">
    ${Object.entries(value).map(([key, inner]) => member(key, inner ?? null, depth + 1))}
  </ul>`;
}

// prettier-ignore
function member(key: string, value: Json, depth: number): TemplateResult {
  const count = isObject(value) || isList(value) ? Object.keys(value).length : 0;
  if (!count) return html`<li><b>${key}</b>: ${writeJson(value)}</li>`;
  const isDrawn = signal(depth <= OPEN_LEVELS && count <= MOST_OPEN_MEMBERS);
  const summary = html`<summary><b>${key}</b> <i>${isList(value) ? `[${count}]` : `{${count}}`}</i></summary>`;
  const inside = watch(() => (isDrawn.value ? branch(value, depth) : nothing));
  return html`<li><details ?open=${isDrawn.peek()} @toggle=${() => (isDrawn.value = true)}>${summary}${inside}</details></li>`;
}

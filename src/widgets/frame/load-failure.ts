import type { TemplateResult } from 'lit';
import type { OmniError } from '../../core/errors.js';
import { failureNotice } from '../../ui/notice.js';
import type { Control } from './control.js';

/** Stands in for a part of the form that did not arrive. */
export function loadFailure(control: Control, error: OmniError, retry: () => void): TemplateResult {
  const actions = [{ label: control.say('retry'), run: retry }];
  return failureNotice({ title: control.say('loadFailed'), error, say: (key) => control.say(key), actions });
}

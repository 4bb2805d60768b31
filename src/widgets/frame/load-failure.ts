import type { TemplateResult } from 'lit';
import type { OmniError } from '../../core/errors.js';
import { notice } from '../../ui/notice.js';
import type { Control } from './control.js';

/** Stands in for a part of the form that did not arrive. */
export function loadFailure(control: Control, { message }: OmniError, retry: () => void): TemplateResult {
  const actions = [{ label: control.say('retry'), run: retry }];
  return notice({ tone: 'danger', title: control.say('loadFailed'), detail: message, actions });
}

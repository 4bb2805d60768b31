import type { TemplateResult } from 'lit';
import type { OmniError } from '../../core/errors.js';
import { writeFailureTitle } from '../../core/i18n/write-failure.js';
import type { Mishap } from '../../core/tasks/open-task.js';
import { failureNotice } from '../../ui/notice.js';
import { inSight } from './in-sight.js';
import type { TaskScreen } from './task-screen.js';

export function loadFailure(screen: TaskScreen, error: OmniError, isAuthorFault?: boolean): TemplateResult {
  const { say } = screen;
  const actions = [{ label: say('retry'), run: () => screen.refresh() }];
  return failureNotice({ title: say('loadFailed'), error, say, actions, isAuthorFault });
}

export function mishapNotice({ say }: TaskScreen, { title, error }: Mishap): unknown {
  const key = title === 'downloadFailed' ? title : writeFailureTitle(error, title);
  return inSight(error, failureNotice({ title: say(key), error, say }));
}

import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  notifications: '通知',
  notifyUnread: '通知、未読 {count} 件',
  notifyNone: '通知はまだありません',
  notifyMarkRead: '既読にする',
  notifyMarkAllRead: 'すべて既読にする',
  notifyIsUnread: '未読',
  notifyOlder: '以前の通知を表示',
  notifyNoSubject: '件名なし',
  notifyOpenTask: 'タスクを開く',
  notifySubscriptions: '通知設定',
  notifyAbout: '通知する内容',
  notifyChannels: 'その他の送信先',
  notifyEmail: 'メール',
  notifyWhenAssigned: '自分に割り当てられたタスク',
  notifyWhenCommented: '自分のタスクへのコメント',
  notifyNotSaved: '変更は保存されませんでした',
  notifyAssigned: 'タスクが割り当てられました: {task}',
  notifyCommented: '{task} に新しいコメントがあります',
  notifyEvent: '新しいイベント: {event}',
};

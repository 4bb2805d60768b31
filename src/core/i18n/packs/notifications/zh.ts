import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  notifications: '通知',
  notifyUnread: '通知，{count} 条未读',
  notifyNone: '暂无通知',
  notifyMarkRead: '标为已读',
  notifyMarkAllRead: '全部标为已读',
  notifyIsUnread: '未读',
  notifyOlder: '显示更早的通知',
  notifyNoSubject: '无主题',
  notifyOpenTask: '打开任务',
  notifySubscriptions: '订阅',
  notifyAbout: '通知内容',
  notifyChannels: '同时发送至',
  notifyEmail: '电子邮件',
  notifyWhenAssigned: '分配给我的任务',
  notifyWhenCommented: '我的任务的评论',
  notifyNotSaved: '更改未保存',
  notifyAssigned: '有任务分配给您：{task}',
  notifyCommented: '{task} 有新评论',
  notifyEvent: '新事件：{event}',
};

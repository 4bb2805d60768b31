import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  notifications: 'الإشعارات',
  notifyUnread: 'الإشعارات، غير المقروءة: {count}',
  notifyNone: 'لا توجد إشعارات بعد',
  notifyMarkRead: 'تعليم كمقروء',
  notifyMarkAllRead: 'تعليم الكل كمقروء',
  notifyIsUnread: 'غير مقروء',
  notifyOlder: 'عرض الأقدم',
  notifyNoSubject: 'بلا موضوع',
  notifyOpenTask: 'فتح المهمة',
  notifySubscriptions: 'الاشتراكات',
  notifyAbout: 'أبلغني بشأن',
  notifyChannels: 'الإرسال أيضًا عبر',
  notifyEmail: 'البريد الإلكتروني',
  notifyWhenAssigned: 'المهام المسندة إليّ',
  notifyWhenCommented: 'التعليقات على مهامي',
  notifyNotSaved: 'لم يُحفظ التغيير',
  notifyAssigned: 'أُسندت إليك مهمة: {task}',
  notifyCommented: 'تعليق جديد على {task}',
  notifyEvent: 'حدث جديد: {event}',
};

import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  notifications: 'Bildirimler',
  notifyUnread: 'Bildirimler, okunmamış: {count}',
  notifyNone: 'Henüz bildirim yok',
  notifyMarkRead: 'Okundu olarak işaretle',
  notifyMarkAllRead: 'Tümünü okundu olarak işaretle',
  notifyIsUnread: 'Okunmamış',
  notifyOlder: 'Daha eskileri göster',
  notifyNoSubject: 'Konu yok',
  notifyOpenTask: 'Görevi aç',
  notifySubscriptions: 'Abonelikler',
  notifyAbout: 'Şunları bana bildir',
  notifyChannels: 'Şununla da gönder',
  notifyEmail: 'E-posta',
  notifyWhenAssigned: 'Bana atanan görevler',
  notifyWhenCommented: 'Görevlerime yapılan yorumlar',
  notifyNotSaved: 'Değişiklik kaydedilmedi',
  notifyAssigned: 'Size bir görev atandı: {task}',
  notifyCommented: '{task} için yeni yorum',
  notifyEvent: 'Yeni olay: {event}',
};

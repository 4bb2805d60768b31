import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  notifications: 'Benachrichtigungen',
  notifyUnread: 'Benachrichtigungen, ungelesen: {count}',
  notifyNone: 'Noch keine Benachrichtigungen',
  notifyMarkRead: 'Als gelesen markieren',
  notifyMarkAllRead: 'Alle als gelesen markieren',
  notifyIsUnread: 'Ungelesen',
  notifyOlder: 'Ältere anzeigen',
  notifyNoSubject: 'Kein Betreff',
  notifyOpenTask: 'Aufgabe öffnen',
  notifySubscriptions: 'Abonnements',
  notifyAbout: 'Benachrichtigen bei',
  notifyChannels: 'Auch senden per',
  notifyEmail: 'E-Mail',
  notifyWhenAssigned: 'Mir zugewiesenen Aufgaben',
  notifyWhenCommented: 'Kommentaren zu meinen Aufgaben',
  notifyNotSaved: 'Die Änderung wurde nicht gespeichert',
  notifyAssigned: 'Ihnen wurde eine Aufgabe zugewiesen: {task}',
  notifyCommented: 'Neuer Kommentar zu {task}',
  notifyEvent: 'Neues Ereignis: {event}',
};

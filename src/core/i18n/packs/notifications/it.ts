import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  notifications: 'Notifiche',
  notifyUnread: 'Notifiche, non lette: {count}',
  notifyNone: 'Ancora nessuna notifica',
  notifyMarkRead: 'Segna come letta',
  notifyMarkAllRead: 'Segna tutte come lette',
  notifyIsUnread: 'Non letta',
  notifyOlder: 'Mostra le precedenti',
  notifyNoSubject: 'Nessun oggetto',
  notifyOpenTask: 'Apri attività',
  notifySubscriptions: 'Iscrizioni',
  notifyAbout: 'Avvisami per',
  notifyChannels: 'Invia anche tramite',
  notifyEmail: 'E-mail',
  notifyWhenAssigned: 'Attività assegnate a me',
  notifyWhenCommented: 'Commenti alle mie attività',
  notifyNotSaved: 'La modifica non è stata salvata',
  notifyAssigned: 'Ti è stata assegnata un’attività: {task}',
  notifyCommented: 'Nuovo commento su {task}',
  notifyEvent: 'Nuovo evento: {event}',
};

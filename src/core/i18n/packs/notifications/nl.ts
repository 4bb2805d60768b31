import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  notifications: 'Meldingen',
  notifyUnread: 'Meldingen, ongelezen: {count}',
  notifyNone: 'Nog geen meldingen',
  notifyMarkRead: 'Markeren als gelezen',
  notifyMarkAllRead: 'Alles markeren als gelezen',
  notifyIsUnread: 'Ongelezen',
  notifyOlder: 'Oudere tonen',
  notifyNoSubject: 'Geen onderwerp',
  notifyOpenTask: 'Taak openen',
  notifySubscriptions: 'Abonnementen',
  notifyAbout: 'Melding bij',
  notifyChannels: 'Ook verzenden via',
  notifyEmail: 'E-mail',
  notifyWhenAssigned: 'Aan mij toegewezen taken',
  notifyWhenCommented: 'Opmerkingen bij mijn taken',
  notifyNotSaved: 'De wijziging is niet opgeslagen',
  notifyAssigned: 'Taak aan u toegewezen: {task}',
  notifyCommented: 'Nieuwe opmerking bij {task}',
  notifyEvent: 'Nieuwe gebeurtenis: {event}',
};

import type { Catalogue } from '../../messages.js';
import type { texts as english } from './en.js';

export const texts: Catalogue<typeof english> = {
  notifications: 'Powiadomienia',
  notifyUnread: 'Powiadomienia, nieprzeczytane: {count}',
  notifyNone: 'Brak powiadomień',
  notifyMarkRead: 'Oznacz jako przeczytane',
  notifyMarkAllRead: 'Oznacz wszystkie jako przeczytane',
  notifyIsUnread: 'Nieprzeczytane',
  notifyOlder: 'Pokaż starsze',
  notifyNoSubject: 'Bez tematu',
  notifyOpenTask: 'Otwórz zadanie',
  notifySubscriptions: 'Subskrypcje',
  notifyAbout: 'Powiadamiaj mnie o',
  notifyChannels: 'Wysyłaj także przez',
  notifyEmail: 'E-mail',
  notifyWhenAssigned: 'Zadaniach przypisanych do mnie',
  notifyWhenCommented: 'Komentarzach do moich zadań',
  notifyNotSaved: 'Zmiana nie została zapisana',
  notifyAssigned: 'Przypisano Ci zadanie: {task}',
  notifyCommented: 'Nowy komentarz do zadania {task}',
  notifyEvent: 'Nowe zdarzenie: {event}',
};

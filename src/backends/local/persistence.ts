const ASKED = 'omni-persistence-asked';

let isAsked = false;

/**
 * Asks the browser not to evict this site's data. Firefox puts the question to the user, so it is for when something
 * has been stored, it is asked once in a tab, and nothing waits for the answer.
 */
export async function askToPersist(): Promise<void> {
  if (isAsked) return;
  isAsked = true;
  try {
    if (sessionStorage.getItem(ASKED) || (await navigator.storage.persisted())) return;
    const answer = navigator.storage.persist();
    sessionStorage.setItem(ASKED, 'true');
    await answer;
  } catch {
    // A page without TLS cannot ask. The store works all the same.
  }
}

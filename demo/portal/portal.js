const EVERYBODY = ['ROLE_USER', 'CAN_APP_HELPDESK', 'CAN_APP_LEAVE', 'CAN_APP_PEOPLE', 'CAN_APP_TRAVEL'];

const person = (firstName, lastName, groups, roles = []) => {
  const username = firstName.toLowerCase();
  return {
    username,
    firstName,
    lastName,
    email: `${username}@example.org`,
    groups,
    roles: [...EVERYBODY, ...roles],
  };
};

const provider = document.querySelector('omni-provider');
provider.users = [
  person('Erin', 'Example', ['sales']),
  person('Morgan', 'Sample', ['sales', 'managers']),
  person('Devon', 'Demo', ['it'], ['ROLE_DEVELOPER']),
];

const app = provider.querySelector('omni-app');

/** Resolves to whether the visitor agrees. */
function ask({ title, detail, yes }) {
  const dialog = document.querySelector('dialog');
  dialog.querySelector('h2').textContent = title;
  dialog.querySelector('p').textContent = detail;
  dialog.querySelector('[value=yes]').textContent = yes;
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === 'yes')));
}

// The second click of a double click is not an answer to the question that the first has opened.
document
  .querySelector('dialog')
  .addEventListener('click', (event) => event.detail > 1 && event.preventDefault());

// Each tab has its own user, so two tabs can play two parts.
const CHOICE = 'demo-portal-user';
const radios = [...document.querySelectorAll('[name=user]')];
const SWITCH = {
  title: 'Switch the user?',
  detail: 'What you have entered is not saved, and may be lost.',
  yes: 'Discard and switch',
};

const SWITCH_FROM_TASKS = {
  title: SWITCH.title,
  detail:
    'What you entered in a task has not been sent. Text is kept as this user’s draft, but attached files may be lost.',
  yes: 'Switch',
};

function become(username) {
  provider.user = username;
  for (const radio of radios) radio.checked = radio.value === username;
}

for (const radio of radios) {
  if (radio.value === sessionStorage.getItem(CHOICE)) become(radio.value);
  radio.addEventListener('change', async () => {
    const question = /^#\/tasks\b/.test(location.hash) ? SWITCH_FROM_TASKS : SWITCH;
    if (app.hasUnsentWork && !(await ask(question))) return become(provider.user);
    sessionStorage.setItem(CHOICE, radio.value);
    history.replaceState(null, '', '#/');
    become(radio.value);
  });
}

const RESET = {
  title: 'Reset the demo?',
  detail: 'This deletes all that was entered in the demo, saved or not. It cannot be undone.',
  yes: 'Reset',
};

/** The drafts of the sample users' tasks. Other pages of this origin may keep drafts too. */
const DRAFT = new RegExp(
  `^omni-(draft|comment):task:(${radios.map(({ value }) => value).join('|')}):[^:]+:$`,
);

function restart() {
  for (const key of Object.keys(localStorage)) if (DRAFT.test(key)) localStorage.removeItem(key);
  history.replaceState(null, '', '#/');
  location.reload();
}

// What another tab holds unsent goes too, or it would be stored again.
const resets = new BroadcastChannel('demo-portal-reset');
resets.onmessage = () => {
  if (!app.hasUnsentWork) return;
  app.remove();
  // A form stores its draft as it leaves the page.
  setTimeout(restart);
};

document.getElementById('reset').addEventListener('click', async () => {
  if (!(await ask(RESET))) return;
  // With the portal gone, the reload has nothing to ask about once the data is deleted.
  app.remove();
  const request = indexedDB.deleteDatabase(`omni-elements:${provider.store}`);
  request.onerror = () => {
    document.getElementById('reset-failure').textContent = request.error.message;
    provider.append(app);
  };
  request.onsuccess = () => {
    sessionStorage.removeItem(CHOICE);
    resets.postMessage(null);
    restart();
  };
});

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

// Each tab has its own user, so two tabs can play two parts.
const CHOICE = 'demo-portal-user';
for (const radio of document.querySelectorAll('[name=user]')) {
  if (radio.value === sessionStorage.getItem(CHOICE)) {
    radio.checked = true;
    provider.user = radio.value;
  }
  radio.addEventListener('change', () => {
    sessionStorage.setItem(CHOICE, radio.value);
    history.replaceState(null, '', '#/');
    provider.user = radio.value;
  });
}

document.getElementById('reset').addEventListener('click', () => {
  const request = indexedDB.deleteDatabase(`omni-elements:${provider.store}`);
  request.onerror = () => (document.getElementById('reset-failure').textContent = request.error.message);
  request.onsuccess = () => {
    sessionStorage.removeItem(CHOICE);
    history.replaceState(null, '', '#/');
    location.reload();
  };
});

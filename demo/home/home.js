import { asJson } from '../demo.js';
import { highlight } from '../highlight.js';
import { showMembers } from '../lists/members.js';
import { showTasks } from './tasks.js';

const form = document.getElementById('booking');
const showData = () =>
  document.getElementById('booking-data').replaceChildren(highlight(asJson(form.data ?? {})));

for (const type of ['load', 'change']) form.addEventListener(type, showData);
showData();
showMembers(document.getElementById('members'));
showTasks(document.getElementById('inbox'));

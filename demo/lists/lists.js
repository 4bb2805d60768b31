import { showMembers } from './members.js';
import { order } from './sample-rows.js';

showMembers(document.getElementById('members'));
document.getElementById('orders').data = Array.from({ length: 100_000 }, (_, index) => order(index));

import { httpBackend } from '../../dist/omni.js';

const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString();
const choices = (...names) => names.map((name) => ({ id: name.toLowerCase(), name }));

const TASKS = [
  {
    id: '103',
    name: 'Quote for a workshop',
    assignee: 'noor',
    created: inDays(-0.1),
    due: inDays(1),
    labels: { Topic: 'Letterpress', People: 8 },
    variables: { customer: 'Greta Holm', price: 480, room: 'press room' },
    formFields: [
      { id: 'customer', label: 'Customer', type: 'string', readonly: true },
      { id: 'price', label: 'Price in euros', type: 'double', required: true },
      { id: 'room', label: 'Room', type: 'enum', values: choices('Press room', 'Bindery') },
    ],
  },
  {
    id: '102',
    name: 'Approve a paper order',
    assignee: 'noor',
    created: inDays(-1),
    due: inDays(3),
    labels: { Amount: '€212.40' },
    variables: { goods: '500 sheets of cotton paper' },
    formFields: [
      { id: 'goods', label: 'Goods', type: 'string', readonly: true },
      {
        id: 'decision',
        label: 'Decision',
        type: 'enum',
        required: true,
        values: choices('Approve', 'Decline'),
      },
    ],
  },
  {
    id: '101',
    name: 'Welcome a new member',
    assignee: 'noor',
    created: inDays(-2),
    labels: { Member: 'Jun Dubois' },
    formFields: [
      { id: 'tour', label: 'Day of the tour', type: 'date', required: true },
      { id: 'key', label: 'Key handed over', type: 'boolean' },
    ],
  },
];

/** Gives the view tasks of the page's own, which last until they are completed or the page is left. */
export function showTasks(view) {
  const http = httpBackend();
  let open = TASKS;
  view.addEventListener('submit', (event) => {
    open = open.filter(({ id }) => id !== event.detail.task.id);
    event.respondWith(Promise.resolve());
  });
  Object.assign(view, {
    fetcher: async (uri, init) => (uri === 'demo:tasks' ? open : http(uri, init)),
    config: { title: 'Studio tasks', input: 'demo:tasks', filters: ['All Tasks'] },
  });
}

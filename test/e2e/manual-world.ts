// What the manual's examples take for granted. One that names another file or variable needs a line here.
import type { Routes } from '../support/api.js';

const text = { type: 'string' };
const number = { type: 'number' };
const ada = { id: 7, name: 'Ada' };
const person = { properties: { name: text } };
const order = { properties: { delivery: { properties: { address: text } } } };

const DIAGRAM = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
    xmlns:di="http://www.omg.org/spec/BPMN/20100524/DI" xmlns:dc="http://www.omg.org/spec/DD/20100524/DC"
    id="shop" targetNamespace="urn:shop">
  <process id="shop_order" isExecutable="true">
    <startEvent id="start" />
    <sequenceFlow id="flow" sourceRef="start" targetRef="check" />
    <userTask id="check" name="Check" />
  </process>
  <di:BPMNDiagram>
    <di:BPMNPlane bpmnElement="shop_order">
      <di:BPMNShape bpmnElement="check"><dc:Bounds x="0" y="0" width="100" height="80" /></di:BPMNShape>
    </di:BPMNPlane>
  </di:BPMNDiagram>
</definitions>`;

/** The static folder of the app `shop`. */
const SHOP = {
  'schema/order.json': JSON.stringify(order),
  'template/order.ftl': 'Order ${number} has come.',
  'workflow/order.bpmn': DIAGRAM,
};

const JSON_REPLIES = {
  '/person.json': person,
  '/person.form.json': {},
  '/order.json': order,
  '/claim.json': person,
  '/claim.schema.json': { properties: { distance: number, refund: number } },
  '/claim.form.json': { schema: 'claim.schema.json' },
  '/maps/town.json': { center: [5, 52, 14] },
  '/api/people': [ada],
  '/api/people/search': { rows: [ada], total: 1 },
  '/api/people/7': ada,
  '/app/index.json': Object.keys(SHOP).map((name) => `global/app/shop/${name}`),
  '/portal/index.json': [],

  // A hub and an engine, both with nothing in them.
  '/api/v3/command/body.set': null,
  '/api/v3/command/property.list': [],
  '/engine-rest/task': [],
  '/engine-rest/task/count': { count: 0 },
  '/engine-rest/filter': [],
  '/engine-rest/external-task': [],
};

export const ROUTES: Routes = Object.fromEntries([
  ...Object.entries(JSON_REPLIES).map(([path, json]) => [path, { json }]),
  ...Object.entries(SHOP).map(([name, body]) => [`/app/global/app/shop/${name}`, { body }]),
]);

/** The fields beside one whose schema is shown alone. */
export const SIBLINGS = {
  arrival: { type: 'string', format: 'date' },
  business: { type: 'boolean', default: true },
  depot: text,
  lines: { type: 'array', items: { properties: { quantity: number, price: number } } },
};

/** The body of each pipeline. */
export const BODY = {
  name: ' ada ',
  email: 'bo@example.org',
  net: 100,
  number: 17,
  item: 'Tea',
  orders: [{ id: 1, due: '2020-01-01' }],
  target: { path: 'global/app/shop/data/order/1', value: { customer: 'Ada' } },
};

export const USER = { username: 'ada', email: 'ada@example.org', groups: ['buyers'] };

/** The elements and variables of a script in a page. They are globals, so that it may declare its own. */
export const PAGE_PRELUDE = `
<omni-form schema="/person.json"></omni-form>
<omni-task-view input="/api/people"></omni-task-view>
<script type="module">
  import * as omni from '/dist/omni.js';
  const user = ${JSON.stringify(USER)};
  const fetcher = omni.localBackend({ name: 'one', files: '/app/', user });
  Object.assign(window, omni, {
    user,
    fetcher,
    other: omni.localBackend({ name: 'other' }),
    run: (name, body) => fetcher('$uri:command:' + name, { method: 'post', body }),
    form: document.querySelector('omni-form'),
    view: document.querySelector('omni-task-view'),
    xml: ${JSON.stringify(DIAGRAM)},
    token: 'token',
    session: { accessToken: () => 'token' },
  });
</script>`;

/** The same for a script in Node, which may ask nobody but `origin`. */
export const nodePrelude = (origin: string) => `{
  const origin = ${JSON.stringify(origin)};
  const { fetch } = globalThis;
  globalThis.fetch = (url, init) =>
    new URL(url).origin === origin ? fetch(url, init) : Promise.reject(new Error('Not the test site: ' + url));
  globalThis.sendMail = () => {};
  process.env.SMTP_URL = origin.replace('http', 'smtp');
  process.env.ENGINE_URL = origin + '/engine-rest';
  process.env.APP_URL = origin + '/app/';
}`;

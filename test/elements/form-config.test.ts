import { expect } from '@open-wc/testing';
import { eventually, mountForm, object, pause, press, text, wordsOf } from '../support/form.js';

const layoutOf = (...items: object[]) => ({ layout: { items } });

describe('a form config', () => {
  it('puts fields side by side, and wraps them on a narrow host', async () => {
    const config = layoutOf({
      orientation: 'horizontal',
      title: 'Pair',
      border: true,
      items: [{ field: 'a', width: '150' }, { field: 'b' }],
    });
    const form = await mountForm({ schema: object({ a: text, b: text, unlisted: text }), config });
    const boxes = () => ['/a', '/b'].map((path) => form.field(path)!.getBoundingClientRect());
    form.element.style.width = '700px';
    expect([boxes()[0].width, boxes()[0].top]).to.deep.equal([150, boxes()[1].top]);
    form.element.style.width = '280px';
    expect(boxes()[1].top).to.be.above(boxes()[0].bottom);
    expect(form.element.scrollWidth).to.equal(280);
    expect(Boolean(form.field('/unlisted'))).to.be.false;
    await form.find('', '[role=group][aria-label=Pair]');
  });

  it('gives a field its type, icon, prefix, suffix and lock', async () => {
    const config = layoutOf(
      { field: 'a', type: 'password' },
      { field: 'b', icon: 'event', prefix: '<', suffix: 'kg', readonly: true },
      { field: 'c' },
    );
    const form = await mountForm({
      schema: object({ a: text, b: text, c: { type: 'string', maxLength: 51 } }),
      config,
    });
    expect((await form.find('/a')).type).to.equal('password');
    expect((await form.find('/b')).readOnly).to.be.true;
    expect(wordsOf(await form.find('/b', '[part=box]'))).to.match(/^< ?kg$/);
    await form.find('/b', '[part=box] svg path');
    await form.find('/c', 'textarea');
  });

  it('marks a !!val field as required, with no second asterisk', async () => {
    const validation = [{ type: 'js', rule: '!!val', message: 'Needed' }];
    const schema = object({ a: { type: 'string', title: 'A *' }, b: { type: 'string', title: 'B' } });
    const form = await mountForm({
      schema,
      config: layoutOf({ field: 'a', validation }, { field: 'b', validation }),
    });
    expect([...form.root.querySelectorAll('label')].map(wordsOf)).to.deep.equal(['A *', 'B *']);
    expect((await form.find('/a')).getAttribute('aria-required')).to.equal('true');
    expect(await form.element.validate()).to.deep.equal(
      ['/a', '/b'].map((path) => ({ path, message: 'Needed' })),
    );
  });

  it('shows the first rule that fails', async () => {
    const validation = [
      { rule: 'val.length <= 3', message: 'Short' },
      { rule: '/^[A-Z]+$/.test(val)', message: 'Capitals' },
    ];
    const form = await mountForm({
      schema: object({ a: text }),
      config: layoutOf({ field: 'a', validation }),
    });
    for (const [typed, message] of [
      ['abcd', 'Short'],
      ['abc', 'Capitals'],
      ['ABC', ''],
    ]) {
      await form.type('/a', typed);
      expect(form.errorAt('/a')).to.equal(message);
    }
  });

  it('submits through its buttons, and never lets Enter choose between them', async () => {
    const schema = object({
      a: text,
      yes: { type: 'boolean', title: 'Approve' },
      no: { type: 'boolean', title: 'Decline' },
    });
    const form = await mountForm({
      schema,
      config: layoutOf({ field: 'a' }, { field: 'yes', render: 'button' }, { field: 'no', render: 'button' }),
    });
    await form.type('/a', 'x', { leave: false });
    await press('Enter');
    await pause(200);
    expect([form.events('submit'), form.buttons(/Submit/)]).to.deep.equal([[], []]);
    await form.click(/Decline/);
    await eventually(() =>
      expect(form.events('submit')).to.deep.equal([{ data: { a: 'x', yes: false, no: true } }]),
    );
  });

  it('loads options from `values`, and can try again', async () => {
    const asked: string[] = [];
    const fetcher = async (uri: string) => {
      if (asked.push(uri) === 1) throw new Error('down');
      return [{ username: 'ada', uuid: '1' }];
    };
    const config = layoutOf({ field: 'who', values: 'pipeline:iam.user.list', visibleColumns: ['username'] });
    const form = await mountForm({ fetcher, config, schema: object({ who: { type: 'string', enum: [] } }) });
    await form.click(/Try again/);
    await eventually(() => form.choose('/who', 'ada'));
    expect([form.element.data, await form.faults(), asked[1]]).to.deep.equal([
      { who: 'ada' },
      [],
      '$uri:command:iam.user.list',
    ]);
  });

  it('runs onload, and onblur even when Enter submits', async () => {
    const script = { onload: "data.step = 'in'", onblur: "if (fieldId === 'net') data.gross = data.net * 2" };
    const form = await mountForm({ schema: object({ net: { type: 'number' } }), config: { script } });
    expect(form.element.data).to.deep.equal({ step: 'in' });
    await form.type('/net', '4', { leave: false });
    await press('Enter');
    await eventually(() =>
      expect(form.events('submit')[0]?.data).to.deep.equal({ step: 'in', net: 4, gross: 8 }),
    );
  });

  it('lets a script fill in options through the fetcher', async () => {
    const onload = "schema.properties.size.enum = (await pi.pipeline('sizes.list')).map((size) => size.name)";
    const schema = object({ size: { type: 'string', enum: [] } });
    const form = await mountForm({
      schema,
      config: { script: { onload } },
      fetcher: async () => [{ name: 'XL' }],
    });
    await eventually(() => form.choose('/size', 'XL'));
    expect([await form.faults(), schema.properties]).to.deep.equal([
      [],
      { size: { type: 'string', enum: [] } },
    ]);
  });

  it('names the construct in code that it cannot run', async () => {
    const form = await mountForm({
      schema: object({ a: text }),
      config: { script: { onload: 'class A {}' } },
    });
    expect(form.alerts).to.include('script/onload').and.include('class');
  });

  it('says so when a script fails, and stays usable', async () => {
    const form = await mountForm({
      schema: object({ a: text }),
      config: { script: { onload: 'window.ran = true' } },
    });
    await eventually(() => expect(form.alerts).to.include('window'));
    await form.type('/a', 'x');
    expect([await form.element.submit(), 'ran' in window]).to.deep.equal([true, false]);
  });

  it('has $uri:i18n: texts translated by the fetcher', async () => {
    const fetcher = async (uri: string) =>
      uri.startsWith('$uri:i18n:shop/form/price?locale=en') ? 'Price' : undefined;
    const form = await mountForm({
      fetcher,
      schema: object({ a: { type: 'string', title: '$uri:i18n:shop/form/price' } }),
    });
    await eventually(() => expect(wordsOf(form.root.querySelector('label'))).to.equal('Price'));
  });
});

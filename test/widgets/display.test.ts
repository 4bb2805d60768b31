import { expect } from '@open-wc/testing';
import { mockApi } from '../support/api.js';
import { eventually, mountForm, object, text, wordsOf } from '../support/form.js';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>';

async function one(type: string, metadata: object, x?: unknown, rest = {}) {
  const variables = [{ name: 'who', path: '$.who' }];
  const schema = object({ x: { type, title: 'Thing', metadata: { variables, ...metadata } }, who: text });
  const form = await mountForm({ schema, data: { x, who: '<i>a</i> & b' }, ...rest });
  await form.find('/x', '.shown');
  return Object.assign(form, { words: () => wordsOf(form.field('/x')!.querySelector('.shown')) });
}

describe('link', () => {
  const link = (options: object, x?: string) => one('string', { sub_type: 'link', ...options }, x);

  it('is a button to its url, with variables encoded', async () => {
    const form = await link({ linkText: 'Find', url: 'https://example.org/?q={{who}}' });
    const anchor = await form.find<HTMLAnchorElement>('/x', 'a.button');
    expect([wordsOf(anchor), anchor.target]).to.deep.equal(['Find', '_blank']);
    expect(new URL(anchor.href).searchParams.get('q')).to.equal('<i>a</i> & b');
  });

  it('prefers its value, and can be a plain link', async () => {
    const form = await link({ url: 'https://example.org/', linkDisplay: 'link' }, 'mailto:a@example.org');
    expect((await form.find<HTMLAnchorElement>('/x', 'a:not(.button)')).href).to.equal(
      'mailto:a@example.org',
    );
  });

  it('reads a relative url from where the schema is', async () => {
    const json = object({ x: { ...text, metadata: { sub_type: 'link', url: 'help.html' } } });
    const api = await mockApi({ '/forms/a.json': { json } });
    const form = await mountForm({ schema: api.url('/forms/a.json') });
    const { href } = await form.find<HTMLAnchorElement>('/x', 'a');
    expect(href).to.equal(new URL(api.url('/forms/help.html'), location.href).href);
  });

  it('shows an unsafe address as text, and a disabled link leads nowhere', async () => {
    const unsafe = await link({ linkText: 'Go' }, 'javascript:void 0');
    expect(unsafe.words()).to.match(/javascript:void 0.*cannot be opened/);
    const disabled = await link({ url: 'https://example.org/', disabled: true });
    for (const form of [unsafe, disabled]) expect(form.root.querySelectorAll('[href]').length).to.equal(0);
  });

  it('fires navigate, on the form alone, when it is internal', async () => {
    const form = await link({ linkText: 'Case', url: 'fixed', internal: true }, 'case-7');
    const seen: unknown[] = [];
    form.element.addEventListener('navigate', ({ detail, bubbles }: CustomEvent) =>
      seen.push([detail, bubbles]),
    );
    await form.click(/^Case/);
    expect(seen).to.deep.equal([[{ id: 'case-7', path: '/x' }, false]]);
  });

  it('draws a URL as a button only while it is read-only', async () => {
    const form = await one('string', { display: 'button' }, 'https://example.org/a', { readonly: true });
    expect((await form.find<HTMLAnchorElement>('/x', 'a.button')).href).to.equal('https://example.org/a');
    form.element.readonly = false;
    expect((await form.find('/x')).value).to.equal('https://example.org/a');
  });
});

describe('info', () => {
  it('shows safe HTML, with variables as text that follows the data', async () => {
    const info_text =
      '<b class="popup" style="position:fixed" onclick="void 0">Hi</b> {{who}}<input><script></script>';
    const form = await one('string', { sub_type: 'info', info_text });
    expect(form.words()).to.equal('Hi <i>a</i> & b');
    const elements = [...form.field('/x')!.querySelectorAll('.prose *')];
    expect(elements.map(({ outerHTML }) => outerHTML)).to.deep.equal(['<b>Hi</b>']);
    await form.type('/who', 'Ann');
    expect(form.words()).to.equal('Hi Ann');
  });
});

describe('image', () => {
  const loaded = async (form: Awaited<ReturnType<typeof one>>) => {
    const image = await form.find<HTMLImageElement>('/x', 'img');
    await eventually(() => expect(image.naturalWidth).to.equal(30));
    return image;
  };

  it('prefers its value to img_src, says when it fails, and tries again', async () => {
    const picture = { body: PICTURE, headers: { 'content-type': 'image/svg+xml' } };
    const api = await mockApi({ '/a.svg': [{ status: 503 }, picture] });
    const form = await one('string', { sub_type: 'image', img_src: '/other.svg' }, api.url('/a.svg'));
    await eventually(() => expect(form.words()).to.contain('could not be loaded'));
    expect((await form.find('', '.missing-image')).innerText).not.to.contain('mock-api');
    await form.click(/Try again/);
    expect((await loaded(form)).alt).to.equal('Thing');
  });

  it('reads a $uri: through the fetcher', async () => {
    const fetcher = async () => new Blob([PICTURE], { type: 'image/svg+xml' });
    const form = await one('string', { sub_type: 'image', img_src: '$uri:drive:a', alt: 'Plan' }, undefined, {
      fetcher,
    });
    expect((await loaded(form)).alt).to.equal('Plan');
  });
});

describe('compare text', () => {
  const changes = async (old: string | undefined, next: string) => {
    const form = await one('object', { sub_type: 'compare-text' }, { old, new: next });
    return [...form.field('/x')!.querySelectorAll('del, ins')].map((part) => [
      part.localName,
      part.textContent,
    ]);
  };

  it('marks whole words, in any alphabet, and keeps markup as text', async () => {
    expect(await changes('a красная door', 'a красивая door')).to.deep.equal([
      ['del', 'красная'],
      ['ins', 'красивая'],
    ]);
    expect(await changes(undefined, '<b>x</b>')).to.deep.equal([['ins', '<b>x</b>']]);
    expect(await changes('same', 'same')).to.deep.equal([]);
  });

  it('shows huge unrelated texts one after the other', async () => {
    const [old, next] = ['a', 'b'].map((start) =>
      Array.from({ length: 5000 }, (_, n) => start + n).join('\n'),
    );
    expect(await changes(old, next)).to.deep.equal([
      ['del', old],
      ['ins', next],
    ]);
  });
});

describe('threshold', () => {
  const verdicts = { eq: '-+-', ne: '+-+', gt: '--+', ge: '-++', lt: '+--', le: '++-' };
  for (const [Comparator, expected] of Object.entries(verdicts)) {
    it(`compares with ${Comparator}`, async () => {
      const form = await one('number', { sub_type: 'threshold', threshold: 0, Comparator }, 0);
      for (const [index, x] of [-0.5, 0, 0.5].entries()) {
        form.element.data = { x };
        await eventually(() =>
          expect(form.words()).to.contain(`${x} ${expected[index] === '+' ? 'Met' : 'Not met'}:`),
        );
      }
    });
  }

  it('shows what is no number as it is', async () => {
    expect((await one('number', { sub_type: 'threshold', threshold: 1 }, 'n/a')).words()).to.match(
      /n\/a.*not a number/,
    );
  });

  it('names a comparator that it does not know', async () => {
    const x = { type: 'number', metadata: { sub_type: 'threshold', threshold: 1, comparator: 'near' } };
    const form = await mountForm({ schema: object({ x }), data: { x: 1 } });
    await eventually(() => expect(form.alerts).to.contain('/x: the comparator "near"'));
  });
});

describe('progress', () => {
  const progress = (dates: string[]) => one('array', { sub_type: 'progress' }, dates);
  const percent = async (...dates: string[]) =>
    (await (await progress(dates)).find<HTMLProgressElement>('/x', 'progress')).value;
  const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString();

  it('places today, or a third date, within the period', async () => {
    expect(await percent(inDays(-1), inDays(3))).to.equal(25);
    expect(await percent('2027-01-01', '2027-01-11', '2027-01-09')).to.equal(80);
    expect(await percent(inDays(1), inDays(2))).to.equal(0);
    expect(await percent('2001-01-01', '2001-01-01')).to.equal(100);
  });

  it('shows what is no period as it is', async () => {
    for (const dates of [['2027-02-31', '2027-04-01'], ['2027-02-02', '2027-02-01'], ['2027-02-02']])
      expect((await progress(dates)).words())
        .to.contain(JSON.stringify(dates))
        .and.to.contain('not a start date');
  });
});

describe('QR code', () => {
  const qr = (x: string, options = {}) =>
    one('string', { sub_type: 'qr', ...options }, x, { readonly: true });

  it('has its size, a name and a blank border', async () => {
    const code = await (await qr('hello', { qr_size: 120 })).find('/x', 'svg[role=img]');
    expect([code.getBoundingClientRect().width, code.getAttribute('aria-label')]).to.deep.equal([
      120,
      'QR code: hello',
    ]);
    const { x, y, width } = code.querySelector('path')!.getBBox();
    expect([x, y, width, code.getAttribute('viewBox')]).to.deep.equal([4, 4, 21, '0 0 29 29']);
  });

  it('takes all that a code can hold, and says when a text is longer', async () => {
    await (await qr('a'.repeat(2953))).find('/x', 'svg[role=img]');
    expect((await qr('a'.repeat(2954))).words()).to.contain('too long for a QR code');
  });
});

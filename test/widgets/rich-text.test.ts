import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, eventually, mountForm, object, pause, text, wordsOf } from '../support/form.js';

const MOD = navigator.userAgent.includes('Mac') ? 'Meta' : 'Control';
const type = (typed: string) => sendKeys({ type: typed });
const field = (options = {}, rest = {}) => ({
  ...text,
  title: 'Note',
  ...rest,
  metadata: { sub_type: 'text-editor', ...options },
});

/** Takes chords too, such as `Shift+Tab`. */
async function press(...chords: string[]) {
  for (const keys of chords.map((chord) => chord.split('+'))) {
    for (const down of keys) await sendKeys({ down });
    for (const up of keys.reverse()) await sendKeys({ up });
  }
}

async function editor(options: object = {}, x?: string, rest = {}) {
  const form = await mountForm({ schema: object({ x: field(options, rest) }), data: { x } });
  const box = await form.find('/x', '[contenteditable=true]');
  box.focus();
  // ProseMirror settles its selection a moment after it gets the focus.
  await pause(50);
  const tools = () =>
    [...form.root.querySelectorAll('[role=toolbar] button')].map((tool) => tool.getAttribute('aria-label'));
  return { form, box, tools, holds: (html?: string) => form.holds(html ? { x: html } : {}) };
}

describe('rich text toolbar', () => {
  it('has a usual set, and takes names as other editors write them', async () => {
    expect((await editor()).tools()).to.include.members([
      'Bold',
      'Heading 2',
      'Bulleted list',
      'Link',
      'Undo',
    ]);
    const quill = [
      ['bold', 'image'],
      [{ list: 'ordered' }, { header: [1, false] }],
      [{ script: 'super' }, 'code-block', 'clean'],
    ];
    expect((await editor({ options: quill })).tools().join()).to.equal(
      'Bold,Superscript,Heading 1,Numbered list,Code block,Clear formatting',
    );
    expect(
      (await editor({ texteditorOptions: ['Strikethrough', 'bullet_list', 'alignCenter'] })).tools().join(),
    ).to.equal('Strikethrough,Bulleted list,Centre');
  });

  it('is one Tab stop with arrow keys, and acts on the selection', async () => {
    const { form, box, holds } = await editor({ options: ['bold', 'italic', 'underline'] }, '<p>word</p>');
    await press(`${MOD}+a`, 'Shift+Tab', 'ArrowLeft', 'ArrowLeft', 'Enter');
    await holds('<p><em>word</em></p>');
    expect(form.root.activeElement === box).to.be.true;
    await press('Shift+Tab');
    const { ariaLabel, ariaPressed } = form.root.activeElement!;
    expect([ariaLabel, ariaPressed]).to.deep.equal(['Italic', 'true']);
  });

  for (const [name, html] of [
    ['Heading 2', '<h2>a</h2>'],
    ['Bulleted list', '<ul><li><p>a</p></li></ul>'],
    ['Numbered list', '<ol><li><p>a</p></li></ol>'],
    ['Quote', '<blockquote><p>a</p></blockquote>'],
    ['Code block', '<pre>a</pre>'],
    ['Centre', '<p style="text-align: center;">a</p>'],
    ['Subscript', '<p><sub>a</sub></p>'],
  ]) {
    it(`turns "${name}" on and off`, async () => {
      const { form, holds } = await editor(
        { options: ['h2', 'list', 'quote', 'pre', 'align', 'script'] },
        '<p>a</p>',
      );
      await press(`${MOD}+a`);
      await form.click(new RegExp(name));
      await holds(html);
      await form.click(new RegExp(name));
      await holds('<p>a</p>');
    });
  }

  it('clears formatting, and draws a line that can be typed past', async () => {
    const { form, holds } = await editor({ options: ['clean', 'hr'] }, '<h1><b>a</b></h1>');
    await press(`${MOD}+a`);
    await form.click(/Clear/);
    await holds('<p>a</p>');
    await press('ArrowRight');
    await pause(50);
    await form.click(/Dividing/);
    await type('b');
    await holds('<p>a</p><hr><p>b</p>');
  });

  it('has shortcuts only for what it offers', async () => {
    const { holds } = await editor({ options: ['bold'] });
    await press(`${MOD}+u`, `${MOD}+i`, `${MOD}+b`);
    await type('- a');
    await holds('<p><strong>- a</strong></p>');
  });

  it('makes, nests and leaves a list by typing', async () => {
    const { holds } = await editor();
    await type('- a');
    await press('Enter', `${MOD}+]`, 'b', `${MOD}+Enter`, 'c', 'Shift+Enter', 'd');
    await holds('<ul><li><p>a</p><ul><li><p>b</p></li></ul></li></ul><p>c<br>d</p>');
  });

  it('adds, refuses and removes a link without submitting', async () => {
    const { form, holds } = await editor({}, '<p>site</p>');
    await press(`${MOD}+a`, `${MOD}+k`);
    await type('javascript:void 0');
    await press('Enter');
    expect(form.alerts).to.contain('Enter a web address');
    await press(`${MOD}+a`);
    await type('example.org');
    await press('Enter');
    await holds('<p><a href="https://example.org">site</a></p>');
    await press(`${MOD}+k`);
    expect((await form.find('/x', 'input')).value).to.equal('https://example.org');
    await form.click(/Remove link/);
    await holds('<p>site</p>');
    expect(form.events('submit')).to.deep.equal([]);
  });
});

describe('rich text value', () => {
  it('is not rewritten by a visit, nor by an edit that is undone', async () => {
    const stored = '<DIV>one <B>two</B></DIV>\n<x-note>three</x-note>';
    const { form, holds } = await editor({}, stored);
    await press('End', `${MOD}+a`, 'Home');
    expect(form.events('change')).to.deep.equal([]);
    await type('x');
    await eventually(() => expect(form.element.data.x).to.contain('<strong>two</strong>'));
    await press(`${MOD}+z`);
    await holds(stored);
  });

  it('keeps formatting that the toolbar lacks', async () => {
    const rest =
      '<h4 dir="rtl">b</h4><p><br></p><p class="ql-align-right"><span style="color: red;"><u>c</u></span><img src="/demo/icon.svg" alt="d"></p>' +
      '<ol start="3"><li><p>e</p></li></ol><table><tbody><tr><th colspan="2"><p>f</p></th></tr></tbody></table><pre>g\n  h</pre>';
    const { holds } = await editor({ options: ['bold'] }, `<p>a</p>${rest}`);
    await type('x');
    await holds(`<p>xa</p>${rest}`);
  });

  it('clears the field when no text is left, and shows the placeholder', async () => {
    const { box, holds } = await editor({ placeholder: 'Write here' }, 'one\ntwo');
    expect(box.innerHTML).to.equal('<p>one<br>two</p>');
    await press(`${MOD}+a`, 'Delete');
    await holds();
    expect(getComputedStyle(box, '::before').content).to.match(/Write here|aria-placeholder/);
    await press(' ', 'Enter');
    await holds();
  });

  it("takes the host's value without a change event", async () => {
    const { form, box } = await editor({}, '<p>a</p>');
    form.element.data = { x: '<h2>b</h2>' };
    await eventually(() => expect(box.innerHTML).to.equal('<h2>b</h2>'));
    expect(form.events('change')).to.deep.equal([]);
  });

  it('is measured by its text', async () => {
    const { form, box } = await editor({}, undefined, { maxLength: 3 });
    await type('abc');
    expect(await form.faults()).to.deep.equal([]);
    await type('d');
    box.blur();
    await eventually(() => expect(form.errorAt('/x')).to.equal('Enter at most 3 characters.'));
    expect(box.getAttribute('aria-invalid')).to.equal('true');
  });

  it('is sanitised when read-only, and can be edited again afterwards', async () => {
    const { form } = await editor(
      {},
      '<p onclick="void 0">a <a href="javascript:void 0">b</a></p><iframe></iframe>',
    );
    form.element.toggleAttribute('readonly', true);
    const fixed = await form.find('/x', '[aria-readonly=true]');
    expect([
      wordsOf(fixed),
      form.field('/x')!.querySelectorAll('button, iframe, [onclick], [href]').length,
    ]).to.deep.equal(['a b', 0]);
    form.element.toggleAttribute('readonly', false);
    await form.find('/x', '[contenteditable=true]');
    await click(await form.find('/x', 'label'));
    await type('x');
    await form.holds({ x: '<p>xa b</p>' });
  });

  it('follows its row, and works after the form was out of the page', async () => {
    const rows = { type: 'array', items: field() };
    const form = await mountForm({ schema: object({ rows }), data: { rows: ['<p>a</p>', '<p>b</p>'] } });
    await form.click(/^Move down/);
    const { parentNode } = form.element;
    form.element.remove();
    await pause();
    parentNode.append(form.element);
    await form.element.ready;
    (await form.find('/rows/1', '[contenteditable=true]')).focus();
    await pause(50);
    await type('x');
    await form.holds({ rows: ['<p>b</p>', '<p>xa</p>'] });
  });
});

import assert from 'node:assert/strict';
import test from 'node:test';
import { APP, mill } from './outside-values.js';

const to = 'a@example.org';
const ftl = (template, more = {}) => ({ 'transform.ftl': { template, model: '${body}', ...more } });

async function postOffice() {
  const { run, sent, put } = await mill();
  const mailed = async (pipeline, body) => {
    await run(pipeline, body);
    const { contentType, content } = sent.pop();
    return `${contentType} ${content}`;
  };
  return { run, put, mailed };
}

test('what a template step has made is mailed as HTML with its values escaped', async () => {
  const { run, put, mailed } = await postOffice();
  const letter = '<p>Dear ${v}</p>';
  const kept = ftl(letter, { output: '${vars.h}' });
  await put(`${APP}/template/letter`, letter);
  await put(`${APP}/template/layout`, '<p>${vars.name}</p>');
  await put(`${APP}/pipeline/letter`, { pipeline: [ftl(letter)] });
  for (const pipeline of [
    [ftl(letter), { mail: { to } }],
    [ftl(letter), { mail: { to, message: '${body}', model: {} } }],
    [ftl('$uri:template:letter'), { mail: { to } }],
    [ftl('<#include "letter">'), { mail: { to } }],
    [kept, { mail: { to, message: '${vars.h}' } }],
    [ftl(` ${letter}\n`), { mail: { to, message: '${body.trim()}' } }],
    [kept, { mail: { headers: { to }, body: { content: '${vars.h}' }, model: {} } }],
    [{ body: '<p>Dear ${body.v}</p>' }, 'transform.ftl', { mail: { to } }],
    [{ 'data.transform': { engine: 'freemarker', template: letter } }, { mail: { to } }],
    [{ 'pipeline.run': 'letter' }, { mail: { to } }],
    [ftl('Dear ${v}'), { mail: { to, message: '<p>${body}</p>' } }],
    [kept, { 'transform.ftl': '${vars.h}' }, { mail: { to } }],
    [ftl(letter), { 'transform.ftl': '${body}' }, { mail: { to } }],
  ])
    assert.equal(
      await mailed(pipeline, { v: '<b>"&' }),
      'text/html <p>Dear &lt;b&gt;&quot;&amp;</p>',
      JSON.stringify(pipeline),
    );
  assert.equal(await run([ftl(letter)], { v: '<b>&' }), '<p>Dear <b>&</p>');
  const plain = [ftl('Dear ${v}'), { mail: { to } }];
  assert.equal(await mailed(plain, { v: '<b>Ann</b>' }), 'text/plain Dear <b>Ann</b>');
  const said = [ftl('Dear ${v}'), { mail: { to, contentType: 'text/html' } }];
  assert.equal(await mailed(said, { v: '<b>' }), 'text/html Dear &lt;b&gt;');
});

test('a value is escaped once, and HTML that is meant stays HTML', async () => {
  const { mailed } = await postOffice();
  const HTML = '<#ftl output_format="HTML">';
  for (const [template, inner] of [
    ['<p>${v?html}</p>', '&lt;b&gt;'],
    ['<#escape x as x?html><p>${v}</p></#escape>', '&lt;b&gt;'],
    ['<#assign c>${v}</#assign><#if c != ""><p>${c}</p></#if>', '&lt;b&gt;'],
    ['<p>${v?html?replace("b", "<br>")}</p>', '&lt;<br>&gt;'],
    ['<p>${[v, v]?join("<br>")}</p>', '&lt;b&gt;<br>&lt;b&gt;'],
    ['<p>${"<i>${v}</i>&nbsp;"}</p>', '<i>&lt;b&gt;</i>&nbsp;'],
    ['<p>${v?has_content?then("<b>Yes", "")}${v}</p>', '<b>Yes&lt;b&gt;'],
    ['<p>${v?replace("<b>", "<script>")}</p>', '&lt;script&gt;'],
    [HTML + '<p>${v}</p>', '&lt;b&gt;'],
    [HTML + '<p>${v?no_esc}</p>', '<b>'],
    ['<p><#noautoesc>${v}</#noautoesc></p>', '<b>'],
  ])
    assert.equal(await mailed([ftl(template), { mail: { to } }], { v: '<b>' }), `text/html <p>${inner}</p>`);
  const model = { own: '<hr>', raw: '${@text.raw(body.v)}', mixed: '<i>${body.v}</i>', typed: '${body.hr}' };
  assert.equal(
    await mailed([ftl('${own}${raw}${mixed}${typed}', { model }), { mail: { to } }], {
      v: '<b>',
      hr: '<hr>',
    }),
    'text/html <hr><b><i>&lt;b&gt;</i>&lt;hr&gt;',
  );
});

test('a template whose values cannot be escaped still gives its text, but no mail', async () => {
  const { run } = await postOffice();
  const step = ftl('<#assign key>v</#assign><p>${.data_model[key]}</p>');
  assert.equal(await run([step], { v: '<b>' }), '<p><b></p>');
  await assert.rejects(run([step, { mail: { to } }], { v: '<b>' }), /cannot be escaped\. .*line 1/);
});

test('elsewhere, a template’s result is one value as it stands', async () => {
  const { run, requests } = await mill();
  await run([ftl('https://a.example/${v}?q=${v?url}'), { 'http.get': '${body}' }], { v: 'a/b' });
  assert.equal(requests.pop().url, 'https://a.example/a/b?q=a%2Fb');
  await run([ftl('<a>${v}</a>'), { 'http.post': 'https://a.example/' }], { v: '<b/>' });
  assert.equal(requests.pop().body, '<a><b/></a>');
  const x = '${1} <b> "\\ é:😀\n';
  for (const template of ['${body.x}.', '<#noparse>${body.x}.</#noparse>'])
    assert.equal(await run([{ body: template }, 'transform.ftl'], { x }), `${x}.`);
});

const LINKS = [
  ['"https://a.example/o?id=§"', '7#1&x=2', '"https://a.example/o?id=7%231%26x%3D2"'],
  ["'/o/§/edit?a=1&amp;b=§'", "a/b'", "'/o/a%2Fb&#39;/edit?a=1&amp;b=a%2Fb&#39;'"],
  ['/o?id=§', 'a b', '"/o?id=a%20b"'],
  ['"§"', 'https://a.example/?a=1&b="', '"https://a.example/?a=1&amp;b=&quot;"'],
  ['"§/notes"', 'https://a.example/7', '"https://a.example/7/notes"'],
  ['"§"', '../o/7', '"../o/7"'],
  ['"https://§"', 'a.example/team', '"https://a.example/team"'],
  ['"https://a.example§"', '/o/7?a=1', '"https://a.example/o/7?a=1"'],
  ['"https://§.a.example"', 'b.example/', '"https://b.example%2F.a.example"'],
  ['"mailto:§"', 'a+b@example.org?bcc=c', '"mailto:a+b@example.org%3Fbcc=c"'],
  ['"data:image/png;base64,§"', 'a+/=', '"data:image/png;base64,a+/="'],
  ['"§"', 'mailto:a@example.org', '"mailto:a@example.org"'],
  ['"§"', ' JAVA\tscript:alert(1)', '"about:invalid"'],
  ['"§"', 'data:text/html,<b>', '"about:invalid"'],
  ['"§:x"', 'javascript', '"about:invalid"'],
  ['"/o/§/edit"', '..', '"about:invalid"'],
];

test('a value in a link is a part of a URL, or a URL with a safe scheme', async () => {
  const { put, mailed } = await postOffice();
  for (const [written, v, link] of LINKS) {
    const html = (expression) =>
      `<a title="a > href=" href=${written.replaceAll('§', () => expression)}>x</a>`;
    await put(`${APP}/template/link`, html('${v}'));
    for (const pipeline of [
      [{ mail: { to, message: html('${body.v}') } }],
      [{ mail: { to, message: html('${v}'), model: '${body}' } }],
      [{ mail: { to, message: html('#{body.v}'), model: {} } }],
      [{ mail: { to, message: '$uri:template:link', model: '${body}' } }],
      [ftl(html('${v}')), { mail: { to } }],
      [ftl(`<#compress>${html('${v?html}')}</#compress>`), { mail: { to } }],
    ])
      assert.equal(
        await mailed(pipeline, { v }),
        `text/html <a title="a > href=" href=${link}>x</a>`,
        JSON.stringify(pipeline),
      );
  }
});

test('a link keeps what its author has encoded or means as structure', async () => {
  const { put, mailed } = await postOffice();
  const vars = { path: 'o/all?a=1', link: 'https://a.example/o/${body.v}' };
  const body = { v: 'a/b c' };
  const srcOf = async (src, model?) =>
    /src="(.*)"/.exec(
      await mailed({ vars, pipeline: [{ mail: { to, message: `<img src="${src}">`, model } }] }, body),
    )[1];
  for (const model of [undefined, {}]) {
    assert.equal(await srcOf('/${vars.path}', model), '/o/all?a=1');
    assert.equal(await srcOf('${vars.link}', model), 'https://a.example/o/a%2Fb%20c');
    assert.equal(await srcOf('app://o/${body.v}', model), 'app://o/a%2Fb%20c');
  }
  assert.equal(await srcOf('/${@text.raw(body.v)}'), '/a/b c');
  assert.equal(await srcOf('/?q=${body.v?url}', {}), '/?q=a%2Fb%20c');
  assert.equal(await srcOf('/${body.v?url_path}', {}), '/a/b%20c');
  assert.equal(await srcOf('/${body.v?no_esc}', {}), '/a/b c');
  await put(`${APP}/template/other`, '<p title=${body.v}>href="${body.v}"</p>');
  assert.equal(
    await mailed([{ mail: { to, message: '$uri:template:other' } }], body),
    'text/html <p title="a/b c">href="a/b c"</p>',
  );
});

test('a template may gather thousands of rows in a captured text', async () => {
  const { mailed } = await postOffice();
  const row = '<li><a href="/o/${n}">${n}</a></li>';
  const template = `<#assign all = ""><#list v as n><#assign all>\${all}${row}</#assign></#list><ul>\${all}</ul>`;
  const content = await mailed([ftl(template), { mail: { to } }], { v: Array(3000).fill('&') });
  assert.equal(content, `text/html <ul>${'<li><a href="/o/%26">&amp;</a></li>'.repeat(3000)}</ul>`);
});

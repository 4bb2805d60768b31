import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { escapeHtml, renderTemplate } from '../../../src/automation/template/index.js';
import { OmniError } from '../../../src/core/errors.js';

const model = {
  guest: 'Noor',
  note: '<i> & "x"',
  nights: 3,
  rate: 89.9,
  code: '${nights} <#stop>',
  rooms: [
    { name: 'Loft', beds: 4 },
    { name: 'Attic', beds: 1 },
  ],
  extras: { sauna: 12, bike: null },
};
const render = (source, options = {}) => renderTemplate(source, model, { timeZone: 'UTC', ...options });

describe('the language', () => {
  for (const [source, expected] of [
    ['${guest} pays ${nights * rate * 10}', 'Noor pays 2,697'],
    ['${(0.1 + 0.2)?c} ${(2 / 3)?c}', '0.3 0.666666666667'],
    ['${extras.bike!"none"} ${(a.b.c)!"none"} ${extras.sauna???c}', 'none none true'],
    ['${code}', '${nights} <#stop>'],
    ['<#if nights gt 5>a<#elseif nights == 3>b<#else>c</#if>', 'b'],
    ['<#list rooms>(<#items as r>${r?counter}.${r.name}<#sep>, </#items>)</#list>', '(1.Loft, 2.Attic)'],
    ['<#list extras as k, v>${k}=${v!0};</#list>', 'sauna=12;bike=0;'],
    ['<#list 5.. as i>${i}<#if i == 6><#break></#if></#list>', '56'],
    ['<#switch nights><#case 3>a<#case 4>b<#break><#default>c</#switch>', 'ab'],
    ['<@twice; n>${n}</@twice><#macro twice><#nested 1><#nested 2></#macro>', '12'],
    ['<#function f a=b b=2><#return a * b></#function>${f()} ${f(5)}', '4 10'],
    ['<#attempt>lost${nope}<#recover>${.error}</#attempt>', 'nope is null or missing'],
    ['${rooms?filter(r -> r.beds < 9)?sort_by("name")?map(r -> r.name[0..1])?join("/")}', 'At/Lo'],
    ['${"k-12"?replace(r"(\\w)-(\\d+)", "$2$1", "r")}', '12k'],
    ['<#setting locale="de_DE">${(rate * 100)?string.currency}', '8.990,00\u00a0€'],
    ['${"2031-07-09T08:05:00+02:00"?datetime.iso}', 'Jul 9, 2031, 6:05:00 AM'],
    ['${"a"}\r\n  <#list 1..2 as i>\r\n  ${i}\r\n  </#list>\r\nb', 'a\r\n  1\r\n  2\r\nb'],
    ['<#list 1..2 as i>\n  ${i}<#t>\n</#list>', '12'],
    ['<#ftl output_format="XML">${note}${note?no_esc}', '&lt;i&gt; &amp; &quot;x&quot;<i> & "x"'],
    ['${constructor!1}${extras.__proto__!2}${{"__proto__": 3}.__proto__}', '123'],
  ]) {
    test(JSON.stringify(source), async () => {
      assert.equal(await render(source), expected);
    });
  }
});

test('the escape option applies once, however a value reaches the output', async () => {
  for (const source of [
    '${note}',
    '${note?html}',
    '${"${note}"}',
    '<#assign x> ${note} </#assign>${x?trim}',
    '<#assign x>?</#assign>${x?replace("?", note)}',
    '<#escape x as x?html>${note}</#escape>',
    '<#ftl output_format="plainText">${note}',
    '<#include "part">',
  ]) {
    const text = await render(source, { escape: escapeHtml, load: () => Promise.resolve('${note}') });
    assert.equal(text, '&lt;i&gt; &amp; &quot;x&quot;', source);
  }
});

test('includes and imports start beside the template, and errors name the included one', async () => {
  const files = { 'mail/lib': '<#macro hi>Hi ${guest}</#macro>', foot: '!', 'mail/bad': '\n ${nope}' };
  const load = (path) =>
    files[path] ? Promise.resolve(files[path]) : Promise.reject(new OmniError('status', '', { status: 404 }));
  const options = { name: 'mail/main', load };
  const source = '<#import "lib" as l><@l.hi/><#include "../foot"><#include "no" ignore_missing=true>';
  assert.equal(await render(source, options), 'Hi Noor!');
  await assert.rejects(render('<#include "bad">', options), {
    code: 'template',
    message: 'Template "mail/bad", line 2, column 4: nope is null or missing',
  });
});

test('a lazy member of the model is awaited', async () => {
  assert.equal(
    await renderTemplate('${vars.a.b}', {
      vars: {
        get a() {
          return Promise.resolve({ b: 'late' });
        },
      },
    }),
    'late',
  );
});

test('what is left out or broken is named', async () => {
  for (const [source, message] of [
    ['${code?eval}', /column 8: \?eval is not supported/],
    ['<@code?interpret/>', /\?interpret is not supported/],
    ['<#visit guest>', /<#visit> is not supported/],
    ['x\n<#list rooms as r>', /line 2, column 1: <#list> has no <\/#list>/],
    ['<#if guest></#if>', /column 6: expected a boolean, but found a string/],
  ] as const) {
    await assert.rejects(render(source), { code: 'template', message });
  }
});

test('runaway work is stopped, and cannot be caught', async () => {
  for (const [source, message] of [
    ['<#list 1..2000000000 as i>x</#list>', /steps/],
    ['<#macro m><@m/></#macro><@m/>', /nested/],
    ['<#assign s="x"><#list 1..99 as i><#assign s+=s></#list>', /characters/],
    ['<#assign n=9><#list 1..99 as i><#assign n*=n></#list>', /digits/],
    ['${(1..2000000000)?join("")}', /items/],
  ] as const) {
    await assert.rejects(render(`<#attempt>${source}<#recover></#attempt>`), { code: 'limit', message });
  }
});

test('100,000 items fit the limits', async () => {
  const rows = Array.from({ length: 100_000 }, (_, id) => ({ id }));
  const source =
    '<#assign all=[]><#list rows?sort_by("id") as r><#assign all+=[r]>${r.id * 1.5}\n</#list>${all?size}';
  assert.ok((await renderTemplate(source, { rows })).endsWith('149,998.5\n100,000'));
});

test('any text gives text or an OmniError that names a place', async () => {
  const tokens =
    '${ } <#if <#list <#assign <#macro <@ </#if> </#list> </#macro> <#else> <#sep> <#t> <#-- --> > /> ( ) [ ] { " \' \\ , : = ! ?? ? . .. -> + / as guest rooms extras 1 0 ?size ?string ?map( ?date \n';
  const sources = fc.array(fc.constantFrom(' ', ...tokens.split(' ')), { maxLength: 12 });
  const frames = fc.constantFrom('_', '${_}', '${rooms_}', '<#list _ as x>${x}</#list>');
  await fc.assert(
    fc.asyncProperty(frames, sources, async (frame, parts) => {
      const outcome = await render(frame.split('_').join(parts.join(''))).catch((error: unknown) => error);
      if (typeof outcome === 'string') return;
      assert.ok(outcome instanceof OmniError);
      assert.match(outcome.message, /^Template, line \d+, column \d+: /);
      assert.doesNotMatch(outcome.message, /Cannot read|is not a function|is not iterable/);
    }),
    { seed: 7, numRuns: 3000 },
  );
});

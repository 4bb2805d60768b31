import assert from 'node:assert/strict';
import { test, type TestContext } from 'node:test';
import { startSite } from '../support/site.js';

const PAGE = `<!doctype html><html lang="en"><script type="module" src="/dist/omni.js"></script>
  <omni-provider no-eval><omni-form schema="/schema.json" input="/record"></omni-form></omni-provider>`;
const editor = { type: 'string', metadata: { sub_type: 'text-editor' } };

const styled = (image: string) =>
  `<style>p { color: blue }</style><p STYLE='text-align:center; position:fixed' onclick="void 0">` +
  `<span title="a > b" style="font-weight:700; color:red; background:url(${image})">style="kept"</span>` +
  `<img src="${image}" alt="Chart" onerror="void 0"></p>`;

async function open(t: TestContext, csp: string | undefined, isStored: boolean) {
  const other = await startSite(t);
  const image = other.url('/pixel');
  const markup = styled(image);
  const info = { type: 'string', metadata: { sub_type: 'info', info_text: markup } };
  const routes = {
    '/schema.json': { json: { properties: { edited: editor, fixed: { ...editor, readOnly: true }, info } } },
    '/record': { json: isStored ? { edited: markup, fixed: markup } : {} },
  };
  const site = await startSite(t, { pages: { '/': PAGE }, routes, csp });
  const page = await site.open('/');
  const box = page.locator('[contenteditable=true]');
  await box.focus();
  const value = () => page.locator('omni-form').evaluate((form: any) => form.data.edited);
  const assertQuiet = async () => {
    await page.waitForLoadState('networkidle');
    assert.deepEqual([site.violations, other.requests('/pixel')], [[], []]);
  };
  return { page, box, image, markup, value, assertQuiet };
}

for (const csp of ["default-src 'self'", undefined]) {
  const policy = csp ? 'under a strict policy' : 'with no policy';

  test(`stored styles show and last, and no other site is asked, ${policy}`, async (t) => {
    const { page, image, value, assertQuiet } = await open(t, csp, true);
    for (const key of ['edited', 'fixed', 'info']) {
      const words = page.locator(`[data-path="/${key}"]`).getByText('style="kept"');
      const look = await words.evaluate((element) => {
        const { color, textAlign, fontWeight } = getComputedStyle(element);
        return [color, textAlign, fontWeight, getComputedStyle(element.closest('p')!).position];
      });
      assert.deepEqual(look, ['rgb(255, 0, 0)', 'center', '700', 'static'], key);
    }
    await page.keyboard.type('x');
    assert.equal(
      await value(),
      '<p style="text-align: center;"><span title="a &gt; b" style="color: red;"><strong>xstyle="kept"</strong></span>' +
        `<img src="${image}" alt="Chart"></p>`,
    );
    await assertQuiet();
  });

  test(`pasted HTML keeps its emphasis and loses its colours, ${policy}`, async (t) => {
    const { box, markup, value, assertQuiet } = await open(t, csp, false);
    await box.evaluate((element, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/html', pasted);
      element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, markup);
    assert.match(await value(), /<strong>style="kept"<\/strong>.*<img src="http[^"]*" alt="Chart">/);
    assert.doesNotMatch(await value(), /color|position|onerror|onclick|url\(/);
    await assertQuiet();
  });
}

test('text that is cut and pasted in the editor keeps its colours', async (t) => {
  const { page, value, assertQuiet } = await open(t, "default-src 'self'", true);
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+X');
  assert.equal(await value(), undefined);
  await page.keyboard.press('ControlOrMeta+V');
  await page.keyboard.type('!');
  assert.match(await value(), /text-align: center.*color: red.*!/);
  await assertQuiet();
});

import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import { chromeOptions } from '../test/support/browser-path.mjs';
import { listen } from './listen.mjs';
import { serveStatic } from './static-files.mjs';

const MOST_BYTES = 120_000;

/** The front page's three elements, side by side. */
const LAYOUT = `
  body { max-width: none; padding: 0; }
  main { display: grid; grid-template: auto 1fr / 26rem minmax(0, 1fr); gap: 1.25rem; padding: 1.5rem; background: #e8ecfb; }
  section { display: contents !important; }
  header, .claim, .result { display: none !important; }
  .card, omni-task-view { box-shadow: none !important; font-size: 14px !important; }
  .card { padding: 1.25rem 1.5rem; }
  .hero .card { grid-area: 1 / 1 / 3; }
  omni-task-view { height: 27rem; }`;

/** Chrome packs for speed. Flat colours pack best with no filter. */
const squeezed = (png) =>
  PNG.sync.write(PNG.sync.read(png), { colorType: 2, filterType: 0, deflateStrategy: 0 });

const server = createServer(serveStatic);
const origin = await listen(server);
const options = await chromeOptions();
// Grey edges on letters compress better than coloured ones.
const browser = await chromium.launch({ ...options, args: [...options.args, '--disable-lcd-text'] });
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 900 },
    locale: 'en-GB',
    timezoneId: 'UTC',
  });
  await page.clock.setFixedTime('2027-03-02T12:00Z');
  await page.goto(`${origin}/demo/`);
  await page.addStyleTag({ content: LAYOUT });
  await page.locator('#booking').evaluate((form) => {
    const extras = ['Lunch', 'Aprons'];
    form.data = {
      name: 'Greta Holm',
      email: 'greta@example.com',
      topic: 'Letterpress',
      date: '2027-04-16',
      people: 8,
      extras,
      terms: true,
    };
  });
  await page.getByLabel('Price in euros').waitFor();
  await page.waitForLoadState('networkidle');
  const image = squeezed(await page.locator('main').screenshot({ animations: 'disabled' }));
  if (image.length > MOST_BYTES)
    throw new Error(`The image has ${image.length} bytes; the limit is ${MOST_BYTES}.`);
  writeFileSync(new URL('../docs/screenshot.png', import.meta.url), image);
  console.log(`Wrote docs/screenshot.png (${image.length} bytes)`);
} finally {
  await browser.close();
  server.close();
}

import { expect } from '@open-wc/testing';
import { mockApi } from '../support/api.js';
import { eventually, mountForm, object, press, text, wordsOf } from '../support/form.js';
import { collection, featuresOf, location, mapOf, mountMap, point } from '../support/map.js';

const tile = {
  body: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>',
  headers: { 'content-type': 'image/svg+xml' },
};
const definition = { tiles: ['tile?z={z}&x={x}&y={y}'], center: [5, 52, 10] };

describe('the map of a location', () => {
  it('takes tiles, attribution and start view from a definition beside the schema', async () => {
    const attribution =
      '<img src="x"><a href="/mock" onclick="x">Plain</a> <a href="https://example.org/">Linked</a>';
    const api = await mockApi({
      '/schema': { json: object({ site: location({ mapdefinition: 'maps/town' }) }) },
      '/maps/town': { json: { ...definition, attribution } },
      '/maps/tile': tile,
    });
    const user = await mountForm({ schema: api.url('/schema') });
    await user.find('/site', 'img.leaflet-tile-loaded');
    const queries = async () => (await api.requests('/maps/tile')).map(({ query }) => query);
    await eventually(async () => expect(await queries()).to.deep.include({ z: '10', x: '526', y: '338' }));
    expect((await queries()).filter(({ z }) => z !== '10')).to.be.empty;
    const credits = await user.find('/site', '.map-credits');
    expect([wordsOf(credits), ...[...credits.children].map(wordsOf)]).to.deep.equal([
      'Plain Linked',
      'Linked',
    ]);
    (await mapOf(user)).focus();
    await press('Enter');
    await user.holds({ site: collection(point([5, 52])) });
  });

  it('works on when the definition and then the tiles fail, and tries again', async () => {
    const api = await mockApi({ '/town': [{ status: 503 }, { json: definition }] });
    const user = await mountMap({ mapdefinition: api.url('/town') });
    await eventually(() => expect(user.alerts).to.match(/could not be loaded.*\/town/));
    expect(user.events('error')).to.have.length(1);
    await press('Enter');
    await user.click(/^Try again/);
    expect(wordsOf(await user.find('/site', '.map-note'))).to.contain('Some or all of the background map');
    expect(user.alerts).to.equal('');
    (await mapOf(user)).focus();
    await press('ArrowUp', 'Enter');
    expect(featuresOf(user)).to.have.length(2);
  });

  it('leaves the wheel to the page, unless Ctrl is held', async () => {
    const user = await mountMap();
    const map = await mapOf(user);
    const scale = () => wordsOf(map.querySelector('.leaflet-control-scale'));
    const turn = (ctrlKey: boolean) =>
      map.dispatchEvent(new WheelEvent('wheel', { deltaY: -100, ctrlKey, cancelable: true }));
    const before = scale();
    expect([turn(false), scale()]).to.deep.equal([true, before]);
    expect(turn(true)).to.be.false;
    expect(scale()).not.to.equal(before);
  });

  it('fits a tab that opens later, follows the host’s data, and is freed when it leaves the screen', async () => {
    const schema = object(
      { one: object({ text }, { title: 'One' }), two: object({ site: location() }, { title: 'Two' }) },
      { metadata: { display_type: 'tabs' } },
    );
    const user = await mountForm({ schema, data: { two: { site: collection(point([5, 52])) } } });
    const open = (index: number) => user.root.querySelectorAll<HTMLElement>('[role=tab]')[index]!.click();
    const middle = (element: Element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return x + width / 2 + y + height / 2;
    };
    const isCentred = () =>
      eventually(async () =>
        expect(middle(await user.find('', 'path.dot'))).to.be.closeTo(middle(await mapOf(user)), 3),
      );
    await user.find('', '[role=tab]');
    open(1);
    await isCentred();
    user.element.data = { two: { site: collection(point([-70, -33])) } };
    await isCentred();
    const first = await mapOf(user);
    open(0);
    await eventually(() => expect(first.querySelectorAll('.leaflet-pane').length).to.equal(0));
    open(1);
    await isCentred();

    const [map, parent] = [await mapOf(user), user.element.parentNode];
    user.element.remove();
    await eventually(() => expect(map.querySelectorAll('.leaflet-pane').length).to.equal(0));
    parent.append(user.element);
    await isCentred();
    expect('L' in window).to.be.false;
  });
});

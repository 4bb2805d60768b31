import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { click, eventually, mountForm, object, press, wordsOf, type FormUser } from '../support/form.js';
import { collection, featuresOf, location, mapOf, mountMap, point, rowsOf } from '../support/map.js';

const mountWith = (map_settings: object, site?: object) => mountMap({ map_settings }, site);
const typesOf = (user: FormUser) => featuresOf(user).map(({ geometry }) => geometry.type);
const toolsOf = (user: FormUser) => [...user.root.querySelectorAll('.map-tools button')].map(wordsOf);

function offCentre(element: Element, across: number, down: number): [number, number] {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2 + across), Math.round(y + height / 2 + down)];
}

async function importFile(user: FormUser, name: string, content: string) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([content], name));
  Object.assign(await user.find('/site', '[type=file]'), { files: transfer.files }).dispatchEvent(
    new Event('change'),
  );
}

describe('a location', () => {
  it('is drawn by keyboard alone, and Enter submits nothing', async () => {
    const user = await mountMap();
    await press('Enter');
    await user.holds({ site: collection(point([0, 20])) });
    user.buttons(/^Polygon/)[0]!.focus();
    await press(
      'Enter',
      'Enter',
      'ArrowUp',
      'Enter',
      'ArrowLeft',
      'Enter',
      'Backspace',
      'ArrowRight',
      'ArrowRight',
      'Enter',
      'Enter',
    );
    const [ring] = featuresOf(user)[1].geometry.coordinates;
    expect(ring).to.have.length(4);
    expect(ring[3]).to.deep.equal(ring[0]);
    expect(rowsOf(user)).to.deep.equal(['Point 1 20° N, 0° E', 'Polygon 2 3 corners']);
    expect(user.events('submit')).to.be.empty;
  });

  it('holds up a submit while a shape is unfinished', async () => {
    const user = await mountWith({ draw_options: ['Line'] });
    await press('Enter');
    expect(await user.faults()).to.deep.equal(['/site']);
    await press('Escape');
    expect(await user.faults()).to.be.empty;
    expect(user.events('change')).to.be.empty;
  });

  it('is drawn and reshaped with the mouse', async () => {
    const user = await mountWith({ draw_options: ['Line'] });
    const map = await mapOf(user);
    for (const across of [-80, 80]) await sendMouse({ type: 'click', position: offCentre(map, across, 0) });
    await user.click(/^Finish/);
    const [start, end] = featuresOf(user)[0].geometry.coordinates;
    await user.click(/^Move$/);
    await sendMouse({ type: 'click', position: offCentre(map, 40, 0) });
    const handle = await user.find('/site', '.map-handle.corner');
    const [from, to] = [offCentre(handle, 0, 0), offCentre(handle, 0, -50)];
    await sendMouse({ type: 'move', position: from });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: to });
    await sendMouse({ type: 'up' });
    const [moved, kept] = featuresOf(user)[0].geometry.coordinates;
    expect(moved[1]).to.be.above(start[1] + 10);
    expect(kept).to.deep.equal(end);
    await user.find('/site', '.map-handle.corner');
  });

  it('moves and removes from the list, and keeps all that was not touched', async () => {
    const other = { ...point([5.001, 52.123456789012]), id: 2, note: 'kept' };
    const user = await mountMap(
      {},
      { ...collection(point([5, 52, 9], { name: 'Gate' }), other), name: 'Plan' },
    );
    await user.click(/^Move Gate/);
    await press('ArrowRight', 'Enter');
    const [gate, second] = featuresOf(user);
    expect(gate.geometry.coordinates[0]).to.be.above(5);
    expect([gate.geometry.coordinates[2], gate.properties, second]).to.deep.equal([
      9,
      { name: 'Gate' },
      other,
    ]);
    await user.click(/^Remove Gate/);
    await user.holds({ site: { ...collection(other), name: 'Plan' } });
    await press('Enter');
    await user.holds({});
    expect(user.focusedPath).to.equal('/site');
  });

  it('moves one corner by keyboard', async () => {
    const user = await mountWith({ draw_options: ['Line'] });
    await press('Enter', 'ArrowRight', 'Enter', 'Enter');
    const [start, end] = featuresOf(user)[0].geometry.coordinates;
    await user.click(/^Move Line/);
    await user.click(/^Next corner/);
    await user.click(/^Next corner/);
    await press('ArrowUp', 'Enter');
    const [kept, moved] = featuresOf(user)[0].geometry.coordinates;
    expect(kept).to.deep.equal(start);
    expect(moved[1]).to.be.above(end[1] + 10);
  });

  it('offers the tools of draw_options', async () => {
    expect(toolsOf(await mountMap())).to.deep.equal(['Point', 'Line', 'Polygon', 'Move', 'Import']);
    expect(toolsOf(await mountWith({ draw_options: ['Polygon', 'DWG'] }))).to.deep.equal([
      'Polygon',
      'Move',
      'Import',
    ]);
    expect(toolsOf(await mountWith({ draw_options: ['Line'] }))).to.deep.equal(['Line', 'Move']);
  });

  it('picks one place without its buttons', async () => {
    const user = await mountWith({ show_draw_buttons: false });
    await press('Enter', 'ArrowRight', 'Enter');
    expect(toolsOf(user)).to.be.empty;
    expect(featuresOf(user).map(({ geometry }) => geometry.coordinates[0])).to.deep.equal([28.125]);
  });

  it('buffers on request, and loads that code only then', async () => {
    const loads = () =>
      performance.getEntriesByType('resource').filter(({ name }) => name.includes('/buffer-'));
    const site = collection(point([5, 52]));
    const user = await mountWith({ buffer_size: 25 }, site);
    expect(loads()).to.be.empty;
    await user.click(/^25 m buffer/);
    await eventually(() => expect(typesOf(user)).to.deep.equal(['Polygon']));
    expect(loads()).to.have.length(1);
    await user.click(/^25 m buffer/);
    await user.holds({ site });
  });

  it('buffers what is drawn, and again when it moves', async () => {
    const user = await mountWith({ auto_buffer: true, buffer_size: 50 });
    await press('Enter');
    await eventually(() => expect(rowsOf(user)[0]).to.contain('50 m buffer'));
    await user.click(/^Move Point/);
    await press('ArrowRight', 'Enter');
    const [{ geometry, properties }] = featuresOf(user);
    expect(properties.buffer_source.coordinates[0]).to.equal(28.125);
    expect(geometry.coordinates[0][0][0]).to.be.closeTo(28.125, 0.001);
  });

  it('shows only what passes the filters, keeps the rest, and makes new shapes pass', async () => {
    const bench = point([5, 52], { kind: 'bench' });
    const user = await mountWith(
      { filters: { kind: ['tree', 'bush'] } },
      collection(bench, point([6, 52], { kind: 'bush' })),
    );
    expect(wordsOf(user.field('/site'))).to.contain('1 other shape is not shown');
    await user.click(/^Remove/);
    await press('Enter');
    await eventually(() => expect(user.element.data.site.features).to.have.length(2));
    // The middle of the map is known to the nearest pixel.
    const [longitude, latitude] = user.element.data.site.features[1].geometry.coordinates;
    expect(longitude).to.be.closeTo(6, 1e-4);
    expect(latitude).to.be.closeTo(52, 1e-4);
    await user.holds({ site: collection(bench, point([longitude, latitude], { kind: 'tree' })) });
    await importFile(user, 'a.json', JSON.stringify(collection(bench, point([7, 52]))));
    await eventually(() => expect(user.alerts).to.contain('1 shape in a.json does not suit'));
    expect(rowsOf(user)).to.have.length(2);
  });

  it('imports GeoJSON, and says why it cannot import anything else', async () => {
    const user = await mountMap({}, collection(point([5, 52])));
    const refusals = [
      ['a.dwg', 'AC1032', 'converted to GeoJSON first'],
      ['b.json', '{', 'not valid JSON'],
      ['c.json', '{"type":"Point"}', '/coordinates'],
    ];
    for (const [name, content, cause] of refusals) {
      await importFile(user, name!, content!);
      await eventually(() => expect(user.alerts).to.contain(cause));
    }
    await importFile(user, 'd.geojson', '\uFEFF{"type":"Point","coordinates":[6,53]}');
    await user.holds({ site: collection(point([5, 52]), point([6, 53])) });
    expect(user.alerts).to.equal('');
  });

  it('draws coordinates that have more digits than a double, and keeps them', async () => {
    const user = await mountWith({});
    const geometry = '{"type":"Point","coordinates":[13.404953999999999,52.520008000000004001]}';
    await importFile(user, 'berlin.geojson', geometry);
    await eventually(() => expect(rowsOf(user)[0]).to.contain('13.40495'));
    await user.find('', '.map-shape.dot');
    expect(JSON.stringify(featuresOf(user)[0].geometry)).to.equal(geometry);
    expect(await user.faults()).to.deep.equal([]);
  });

  it('brings back a drawing that was cancelled', async () => {
    const user = await mountWith({ draw_options: ['line'] });
    await press('Enter', 'ArrowRight', 'Enter', 'Escape');
    await user.click(/^Undo$/);
    await user.click(/^Finish/);
    expect(featuresOf(user)[0].geometry.coordinates).to.have.length(2);
  });

  it('shows broken GeoJSON as it is, flags and keeps it, and lets it be mended', async () => {
    const site = collection({ type: 'Feature', geometry: { type: 'Point', coordinates: 'here' } });
    const user = await mountForm({ schema: object({ site: location() }), data: { site } });
    expect(JSON.parse((await user.find('/site', 'textarea')).value)).to.deep.equal(site);
    expect(wordsOf(user.field('/site'))).to.contain('/features/0/geometry/coordinates');
    expect(await user.faults()).to.deep.equal(['/site']);
    await user.holds({ site });
    await user.type('/site', '{"type":"Point","coordinates":[5,52]}');
    await user.click(/^Show on the map/);
    expect(rowsOf(user)).to.deep.equal(['Point 1 52° N, 5° E']);
  });

  it('needs a feature where it is required', async () => {
    const user = await mountForm({
      schema: object({ site: location() }, { required: ['site'] }),
      data: { site: collection() },
    });
    expect(await user.faults()).to.deep.equal(['/site']);
  });

  it('changes nothing when read-only or disabled', async () => {
    const site = collection(point([5, 52]));
    for (const user of [
      await mountMap({ disabled: true }, site),
      await mountMap({}, site, { readonly: '' }),
    ]) {
      await click(await mapOf(user));
      await press('Enter');
      await user.holds({ site });
      expect(user.buttons(/^(Remove|Move|Point)/).filter(({ disabled }) => !disabled)).to.have.length(0);
    }
  });
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { featuresOf, geoJsonFault } from '../../../src/core/geo/geojson.js';
import { readGeoFile } from '../../../src/core/geo/import.js';

const point = { type: 'Point', coordinates: [5, 52] };
const feature = (geometry: any) => ({ type: 'Feature', properties: {}, geometry });
const collection = (...features: any[]) => ({ type: 'FeatureCollection', features });
const ring = JSON.parse('[[0,0],[1,0],[1,1],[0,0]]');

test('takes every kind of geometry, and nothing at all', () => {
  const geometries = [
    point,
    { type: 'Point', coordinates: [] },
    { type: 'MultiPoint', coordinates: ring },
    { type: 'LineString', coordinates: ring },
    { type: 'MultiLineString', coordinates: [ring] },
    { type: 'Polygon', coordinates: [ring] },
    { type: 'MultiPolygon', coordinates: [[ring]] },
    { type: 'GeometryCollection', geometries: [point] },
    null,
  ];
  for (const value of [collection(...geometries.map(feature)), feature(point), point, {}, null, undefined])
    assert.equal(geoJsonFault(value), undefined);
});

test('names the place of a fault', () => {
  const cases: [any, string, string][] = [
    [{ type: 'constructor' }, 'notGeoJson', '/type'],
    [{ type: 'FeatureCollection' }, 'notGeoJson', '/features'],
    [collection(feature(point), null), 'notGeoJson', '/features/1/type'],
    [{ ...feature(point), properties: 'x' }, 'notGeoJson', '/properties'],
    [{ type: 'Point', coordinates: ['5', 52] }, 'notGeoJson', '/coordinates'],
    [{ type: 'LineString', coordinates: [[0, 0]] }, 'notGeoJson', '/coordinates'],
    [{ type: 'Polygon', coordinates: [[...ring, [2, 2]]] }, 'notGeoJson', '/coordinates/0'],
    [feature({ type: 'Point', coordinates: [155000, 463000] }), 'notDegrees', '/geometry/coordinates'],
  ];
  for (const [value, key, place] of cases) assert.deepEqual(geoJsonFault(value), { key, values: { place } });
});

test('refuses collections nested without end', () => {
  let value: any = point;
  for (let depth = 0; depth < 20_000; depth++) value = { type: 'GeometryCollection', geometries: [value] };
  assert.ok(geoJsonFault(value));
});

test('finds the features of a geometry, a feature and a collection', () => {
  for (const value of [point, feature(point), collection(feature(point))])
    assert.deepEqual(featuresOf(value), [feature(point)]);
});

test('reads files with a byte order mark, and knows a drawing by its name or its first bytes', async () => {
  for (const encoding of ['utf8', 'utf16le'] as const) {
    const bytes = Buffer.from(`\uFEFF${JSON.stringify(point)}`, encoding);
    assert.deepEqual(await readGeoFile('a.json', bytes), { features: [feature(point)] });
  }
  const drawing = { fault: { key: 'mapImportDrawing' } };
  assert.deepEqual(await readGeoFile('plan.DWG', Buffer.from('')), drawing);
  assert.deepEqual(await readGeoFile('plan.json', Buffer.from('AC1032\0\0')), drawing);
  assert.deepEqual(await readGeoFile('a.json', Buffer.from('{}')), { fault: { key: 'mapImportEmpty' } });
  await assert.rejects(readGeoFile('a.json', Buffer.from('{"type":')), /a\.json is not valid JSON/);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readJson, writeJson } from '../../../src/core/exact-number.js';
import { withBuffer } from '../../../src/core/geo/buffer.js';
import { bufferSizeOf, shapeOf, withShape } from '../../../src/core/geo/features.js';
import { geoJsonFault } from '../../../src/core/geo/geojson.js';
import { boundsOf, cornersOf, movedTo, shapeFrom, withCornerAt } from '../../../src/core/geo/geometry.js';

const places = (text: string): any => text.split(', ').map((place) => place.split(' ').map(Number));
const METRES_PER_DEGREE = 111_195;

test('closes a polygon and winds it anticlockwise, whichever way it was drawn', () => {
  for (const corners of ['0 0, 2 0, 2 2', '0 0, 2 2, 2 0'])
    assert.deepEqual(shapeFrom('Polygon', places(corners)).coordinates, [places('0 0, 2 0, 2 2, 0 0')]);
});

test('a ring stays closed when its first corner moves', () => {
  const moved = withCornerAt(shapeFrom('Polygon', places('0 0, 2 0, 2 2')), [0, 0], [-1, 0]);
  assert.deepEqual(moved.coordinates, [places('-1 0, 2 0, 2 2, -1 0')]);
});

test('a corner with more digits than a double is calculated with, and stays as it is while another moves', () => {
  const ring = (second: string) =>
    `{"type":"Polygon","coordinates":[[[0,1.00000000000000000001],${second},[2,2],[0,1.00000000000000000001]]]}`;
  const polygon = readJson(ring('[2,0]'));
  assert.equal(geoJsonFault(polygon), undefined);
  assert.deepEqual(cornersOf(polygon), places('0 1, 2 0, 2 2'));
  assert.equal(writeJson(withCornerAt(polygon, [2, 0], [3, 0])), ring('[3,0]'));
  assert.equal(geoJsonFault(withBuffer({ type: 'Feature', geometry: polygon }, 10)), undefined);
});

test('a move keeps altitudes, drops the box, and stops at the edge of the world', () => {
  const line = { type: 'LineString', bbox: [0, 0, 2, 2], coordinates: places('0 0 7, 2 2 8') };
  assert.deepEqual(movedTo(line, [11, 21]), { type: 'LineString', coordinates: places('10 20 7, 12 22 8') });
  assert.deepEqual(movedTo(line, [180, 90]).coordinates, places('178 88 7, 180 90 8'));
});

test('a buffer is measured in metres, also at the antimeridian, and can be taken off again', () => {
  for (const longitude of [5, 180]) {
    const geometry = shapeFrom('Point', [[longitude, 60]]);
    const plain = { type: 'Feature', id: 7, properties: { name: 'Mast' }, geometry };
    const buffered = withBuffer(plain, 100);
    const [[west, south], [east, north]] = boundsOf(cornersOf(buffered.geometry));
    assert.equal(Math.round((north - south) * METRES_PER_DEGREE), 200);
    assert.equal(Math.round((east - west) * METRES_PER_DEGREE * 0.5), 200);
    assert.equal(geoJsonFault(buffered), undefined);
    assert.deepEqual(shapeOf(buffered), geometry);
    assert.deepEqual(withShape(buffered, geometry), plain);
  }
});

test('properties that only look like those of a buffer are ordinary', () => {
  const geometry = shapeFrom('Point', [[1, 2]]);
  const feature = { type: 'Feature', properties: { buffer_size: 5, buffer_source: 'survey' }, geometry };
  assert.equal(bufferSizeOf(feature), undefined);
  assert.deepEqual(withShape(feature, geometry), feature);
});

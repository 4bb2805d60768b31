import { decodeText } from '../documents/decode.js';
import { parseJson } from '../documents/parse-json.js';
import type { Message } from '../i18n/messages.js';
import { featuresOf, geoJsonFault, type Feature } from './geojson.js';

/** A DWG file begins with its version, such as AC1032. */
const DWG_START = /^AC10\d\d/;

/** The features in a GeoJSON file, or why there are none. Rejects where the file is not JSON. */
export async function readGeoFile(
  name: string,
  bytes: Uint8Array,
): Promise<{ features: readonly Feature[] } | { fault: Message }> {
  if (/\.(dwg|dxf)$/i.test(name) || DWG_START.test(String.fromCharCode(...bytes.subarray(0, 6))))
    return { fault: { key: 'mapImportDrawing' } };
  const value = await parseJson(decodeText(bytes), name);
  const fault = geoJsonFault(value);
  if (fault) return { fault };
  const features = featuresOf(value);
  return features.length ? { features } : { fault: { key: 'mapImportEmpty' } };
}

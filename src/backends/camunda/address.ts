import type { HttpOptions } from '../http.js';

export interface EngineAddress extends Pick<HttpOptions, 'headers' | 'credentials'> {
  /** The engine's REST API, such as `https://bpm.example.com/engine-rest`. */
  url: string;
}

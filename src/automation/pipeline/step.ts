import { OmniError, toOmniError } from '../../core/errors.js';
import type { Json, JsonObject } from '../../core/json.js';

export interface Step {
  name: string;
  /** Counted from 1. */
  number: number;
  line?: number;
  /** The parameters, with their expressions still in them. */
  written: JsonObject;
  /** The value in `- name: value`. */
  unnamed?: Json;
}

export function pipelinePlace(path: string | undefined): string {
  return path ? `Pipeline ${path}` : 'The pipeline';
}

export function stepPlace(pipeline: string, { name, number, line }: Omit<Step, 'written'>): string {
  return `${pipeline}, step ${number}${name && ` (${name})`}${line ? `, line ${line}` : ''}`;
}

/** The same failure, with the place where it happened in front. */
export function placed(thrown: unknown, place: string): OmniError {
  const { code, message, uri, status, body, outcome } = toOmniError(thrown);
  const details = { uri, status, body, outcome, cause: thrown };
  return new OmniError(code === 'unknown' ? 'pipeline' : code, `${place}: ${message}`, details);
}

export async function at<Result>(place: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (thrown) {
    throw placed(thrown, place);
  }
}

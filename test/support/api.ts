export interface Reply {
  /** 200 unless given. */
  status?: number;
  json?: unknown;
  /** Sent as it is, in place of `json`. */
  body?: string;
  headers?: Record<string, string>;
  /** Milliseconds to wait before replying. */
  delay?: number;
}

/** Replies by path, for every method. A list is used in turn and its last reply repeats. Other paths get 404. */
export type Routes = Record<string, Reply | Reply[]>;

export interface RecordedRequest {
  /** In upper case. */
  method: string;
  /** Parsed if it was sent as JSON, else text. */
  body: unknown;
  /** With names in lower case. */
  headers: Record<string, string>;
  query: Record<string, string>;
}

/** Sets up a real HTTP API on the test runner's server, under a URL prefix of its own. */
export async function mockApi(routes: Routes) {
  // Taken now, so that a test may replace the global one afterwards.
  const { fetch } = window;
  const created = await fetch('/mock-api', { method: 'POST', body: JSON.stringify(routes) });
  const { id } = await created.json();
  return {
    url: (path: string) => `${location.origin}/mock-api/${id}${path}`,
    async requests(path: string): Promise<RecordedRequest[]> {
      const log = await fetch(`/mock-log/${id}?${new URLSearchParams({ path })}`, { cache: 'no-store' });
      return log.json();
    },
  };
}

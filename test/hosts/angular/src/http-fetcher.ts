import { HttpErrorResponse, type HttpClient } from '@angular/common/http';
import { OmniError, type Fetcher } from 'omni-elements';
import { firstValueFrom, fromEvent, NEVER, takeUntil } from 'rxjs';

export function httpFetcher(http: HttpClient): Fetcher {
  return async (uri, { method = 'get', body, as, signal } = {}) => {
    const reply = http.request(method.toUpperCase(), uri, { body, responseType: as ?? 'json' });
    try {
      return await firstValueFrom(reply.pipe(takeUntil(signal ? fromEvent(signal, 'abort') : NEVER)));
    } catch (cause) {
      if (!(cause instanceof HttpErrorResponse)) throw cause;
      const { message, status, error } = cause;
      throw new OmniError(status ? 'status' : 'network', message, { uri, status, body: error, cause });
    }
  };
}

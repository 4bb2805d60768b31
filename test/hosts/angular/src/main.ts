import {
  HttpClient,
  provideHttpClient,
  withInterceptors,
  type HttpInterceptorFn,
} from '@angular/common/http';
import { inject, provideAppInitializer, type Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { configure } from 'omni-elements';
import { httpFetcher } from './http-fetcher';
import { LateEcho } from './late-echo';
import { NewPerson } from './new-person';
import { Order } from './order';

const pages: Record<string, Type<unknown>> = { '/new': NewPerson, '/late-echo': LateEcho, '/order': Order };

const signIn: HttpInterceptorFn = (request, next) =>
  next(
    request.url.startsWith('/api/')
      ? request.clone({ setHeaders: { Authorization: 'Bearer secret' } })
      : request,
  );

document.body.append(document.createElement('app-page'));
void bootstrapApplication(pages[location.pathname], {
  providers: [
    provideHttpClient(withInterceptors([signIn])),
    provideAppInitializer(() => configure({ fetcher: httpFetcher(inject(HttpClient)) })),
  ],
});

import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './app';

const container = document.getElementById('app')!;
const app = <App path={location.pathname} />;

if (container.hasChildNodes()) {
  // As in a large app, the elements are at work well before React gets to them.
  setTimeout(() => hydrateRoot(container, app), 500);
} else {
  createRoot(container).render(app);
}

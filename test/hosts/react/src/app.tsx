import { StrictMode, type ComponentType } from 'react';
import { Failing, InForm, LateEcho, Optional, Rendered, Uncontrolled } from './cases';
import { EditPerson, NewPerson } from './people';

const pages: Record<string, ComponentType> = {
  '/new': NewPerson,
  '/edit': () => <EditPerson id={7} token="secret" />,
  '/late-echo': LateEcho,
  '/uncontrolled': Uncontrolled,
  '/in-form': InForm,
  '/optional': Optional,
  '/failing': Failing,
  '/rendered': Rendered,
};

export function App({ path }: { path: string }) {
  const Page = pages[path];
  return (
    <StrictMode>
      <Page />
    </StrictMode>
  );
}

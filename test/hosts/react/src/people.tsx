import { httpBackend } from 'omni-elements';
import { useMemo, useRef, useState } from 'react';
import { OmniForm, OmniProvider, type OmniFormElement } from 'omni-elements/react';

interface Person {
  name?: string;
  born?: string;
}

export function NewPerson() {
  const [person, setPerson] = useState<Person>({});
  const [status, setStatus] = useState('');
  return (
    <>
      <OmniForm
        schema="/api/person.schema.json"
        output="/api/people"
        data={person}
        onChange={(event) => setPerson(event.detail.data)}
        onSaved={(event) => setStatus(`Saved ${event.detail.data.name}`)}
      />
      <output>{status}</output>
    </>
  );
}

export function EditPerson({ id, token }: { id: number; token: string }) {
  const form = useRef<OmniFormElement>(null);
  const fetcher = useMemo(() => httpBackend({ headers: { Authorization: `Bearer ${token}` } }), [token]);
  const record = `/api/people/${id}`;
  return (
    <OmniProvider fetcher={fetcher}>
      <OmniForm ref={form} schema="/api/person.schema.json" input={record} output={record} />
      <button onClick={() => form.current?.reset()}>Undo</button>
    </OmniProvider>
  );
}

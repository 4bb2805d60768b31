import { OmniForm } from 'omni-elements/react';
import { useState } from 'react';

const named = () => ({ properties: { name: { type: 'string', title: 'Name' } } });

function useLog() {
  const [lines, setLines] = useState<string[]>([]);
  return [<output>{lines.join(', ')}</output>, (line: string) => setLines((old) => [...old, line])] as const;
}

export function LateEcho() {
  const [data, setData] = useState({ name: 'Ada Lovelace' });
  return (
    <>
      <OmniForm
        schema={named()}
        data={data}
        onChange={({ detail }) => setTimeout(setData, 120, detail.data)}
      />
      <output>{data.name}</output>
      <button onClick={() => setData({ name: 'Grace' })}>Replace</button>
    </>
  );
}

export function Uncontrolled() {
  const [lines, log] = useLog();
  return (
    <>
      <OmniForm
        schema={named()}
        data={{ name: 'Ada' }}
        errors={[{ path: '/name', message: 'That name is taken.' }]}
        onLoad={() => log('load')}
      />
      <button onClick={() => log('render')}>Render</button>
      {lines}
    </>
  );
}

export function InForm() {
  const [lines, log] = useLog();
  const schema = {
    metadata: { mapping_identification: 'greet' },
    properties: {
      name: { type: 'string', title: 'Name', metadata: { execute_mapping: true } },
      greeting: { type: 'string', title: 'Greeting' },
    },
  };
  return (
    <form onSubmit={() => log('outer submit')}>
      <OmniForm<{ name: string }>
        schema={schema}
        output="/api/people"
        onLoad={(event) => log(`load ${event instanceof CustomEvent}`)}
        onChange={({ detail }) => log(`change ${detail.path}`)}
        onMapping={({ detail }) =>
          detail.respondWith({ ...detail.data, greeting: `Hello ${detail.data.name}` })
        }
        onSubmit={({ detail }) => log(`submit ${detail.data.name}`)}
        onSaved={({ detail }) => log(`saved ${JSON.stringify(detail.result)}`)}
        onError={({ detail }) => log(`error ${detail.error.status}`)}
      >
        <input aria-label="A child" slot="actions" />
      </OmniForm>
      {lines}
    </form>
  );
}

export function Optional() {
  const [step, setStep] = useState(0);
  const given = { data: { name: 'Ada' }, readonly: true, name: 'person', lang: 'en-GB', className: 'wide' };
  return (
    <>
      <OmniForm schema={named()} disabled={step === 2} hidden={false} {...(step === 0 && given)} />
      <button onClick={() => setStep(step + 1)}>Next step</button>
    </>
  );
}

export function Failing() {
  const [lines, log] = useLog();
  return (
    <>
      <OmniForm
        schema="/nowhere"
        fetcher={() => Promise.reject(new Error('Offline'))}
        onError={({ detail }) => log(detail.error.message)}
      />
      <OmniForm schema={named()} value="{" onError={({ detail }) => log(detail.error.code)} />
      {lines}
    </>
  );
}

export function Rendered() {
  const [lines, log] = useLog();
  return (
    <>
      <OmniForm
        className="wide"
        lang="en-GB"
        disabled={false}
        data={{ name: 'Ada' }}
        onLoad={() => log('load')}
      >
        <script
          type="application/json"
          slot="schema"
          dangerouslySetInnerHTML={{ __html: JSON.stringify(named()) }}
        />
      </OmniForm>
      {lines}
    </>
  );
}

export const refusedByTheTypes = [
  // @ts-expect-error An output is a URI.
  <OmniForm output={7} />,
  // @ts-expect-error The data of an event has the type of `data`.
  <OmniForm data={{ name: 'Ada' }} onSubmit={({ detail }) => detail.data.age} />,
  // @ts-expect-error What can only be read is no prop.
  <OmniForm validationMessage="" />,
];

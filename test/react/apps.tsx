import { createRef, StrictMode, useEffect, useState, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { JsonSchemaForm } from '../../packages/frameworks/react/index.js';

export { version };
export const ref = createRef();
export const heard = [];
/** The updates that the late app has put off. */
export const postponed = [];

const makeSchema = () => ({ properties: { name: { type: 'string' }, size: { default: 'M' } } });
const INITIAL = { name: 'Aa', size: 'M' };

const ANSWERS = {
  prompt: (data, setData) => setData(Object.freeze(data)),
  late: (data, setData) => postponed.push(() => flushSync(() => setData(data))),
  never: () => {},
  rewriting: (data, setData) => setData({ ...data, name: data.name.toUpperCase() }),
  rejecting: (data, setData, event) => (/\d/.test(data.name) ? event.preventDefault() : setData(data)),
};

function App({ answer }) {
  const [data, setData] = useState(INITIAL);
  const [count, setCount] = useState(0);
  useEffect(() => void (document.title = `${count} ${data.name}`));
  return (
    <JsonSchemaForm
      ref={ref}
      schema={makeSchema()}
      data={data}
      {...(count === 0 && { submitButton: false })}
      onData={(event) => {
        setCount((count) => count + 1);
        answer(event.detail.data, setData, event);
      }}
      onSubmit={({ detail }) => heard.push(detail.data)}
    />
  );
}

export function show(kind) {
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  flushSync(() =>
    root.render(
      <StrictMode>
        <App answer={ANSWERS[kind]} />
      </StrictMode>,
    ),
  );
}

const stepped = {
  schema: { properties: { a: { type: 'string' }, b: { type: 'string' }, c: { type: 'string' } } },
  uiSchema: { 'ui:steps': [...'abc'].map((name) => ({ title: name, fields: [name] })) },
};

function Steps() {
  const [, setSeen] = useState(0);
  const onStep = ({ detail }) => flushSync(() => (setSeen(detail.index), heard.push(detail.index)));
  return <JsonSchemaForm ref={ref} {...stepped} step={1} record="one" data={{}} onStep={onStep} />;
}

export const showSteps = () =>
  flushSync(() => createRoot(document.body.appendChild(document.createElement('div'))).render(<Steps />));

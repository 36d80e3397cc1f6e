import { JsonSchemaForm } from 'lit-schema-form/react';
import { createContext, useContext, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { draw, onKey, record, refuse } from './record.js';

const Team = createContext('');

function Text({ field, controlProps }) {
  const [clicks, setClicks] = useState(0);
  useEffect(() => (record.mounted++, () => void record.mounted--), []);
  const onChange = ({ target }) => field.input(target.value);
  return (
    <input
      {...controlProps}
      className="mine"
      data-state={`${useContext(Team)} ${clicks}`}
      value={draw(field)}
      onChange={onChange}
      onKeyDown={onKey}
      onClick={() => setClicks(clicks + 1)}
    />
  );
}

function App({ data: initial, schema }) {
  const [data, setData] = useState(initial);
  record.data = data;
  return (
    <Team value="blue">
      <JsonSchemaForm
        schema={structuredClone(schema)}
        data={data}
        components={{ text: Text }}
        onData={(event) => refuse(event) === false && setData(event.detail.data)}
      />
    </Team>
  );
}

export const show = (target, props) => flushSync(() => createRoot(target).render(<App {...props} />));

import { createTheme, ThemeProvider } from '@mui/material';
import { JsonSchemaForm } from 'lit-schema-form/react';
import { useState, type CSSProperties } from 'react';
import { components } from './components.js';
import { schema, uiSchema } from './schema.js';

const theme = createTheme({
  palette: { primary: { main: '#6a1b9a' } },
  typography: { fontFamily: 'inherit' },
});
// For the buttons, which the form still draws.
const style = { '--jsf-accent': theme.palette.primary.main } as CSSProperties;

export function App() {
  const [booking, setBooking] = useState('');
  return (
    <ThemeProvider theme={theme}>
      <JsonSchemaForm
        schema={schema}
        uiSchema={uiSchema}
        components={components}
        style={style}
        onSubmit={({ detail }) => setBooking(JSON.stringify(detail.data))}
      />
      <output>{booking}</output>
    </ThemeProvider>
  );
}

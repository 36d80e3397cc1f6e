// With this import, the React wrapper puts the form into the server's HTML.
import 'lit-schema-form/server';
import { SignUp } from './sign-up';

export default function Page() {
  return <SignUp />;
}

import checkout from './checkout.json';
import recipe from './recipe.json';
import service from './service.json';
import signUp from './sign-up.json';
import widgets from './widgets.json';

export interface Example {
  id: string;
  name: string;
  schema: object;
  uiSchema?: object;
  data?: unknown;
}

export const examples: Example[] = [signUp, widgets, recipe, checkout, service];

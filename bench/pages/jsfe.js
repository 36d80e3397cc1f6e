import '@jsfe/shoelace';
import '@shoelace-style/shoelace/dist/themes/light.css';

window.mount = (container, schema, data, dataChangeCallback) =>
  container.append(
    Object.assign(document.createElement('jsf-shoelace'), { schema, data, dataChangeCallback }),
  );

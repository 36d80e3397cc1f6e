import 'lit-schema-form';
import { fromElicitation, fromMcpTool, toElicitResult, toToolCall } from 'lit-schema-form/sources';

const find = (selector) => document.querySelector(selector);
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

async function ask(path, body) {
  const response = await fetch(path, body && { method: 'POST', body: JSON.stringify(body) });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** Shows the server's question, and resolves with the answer. Escape cancels. */
function elicit(request) {
  const dialog = find('dialog');
  const form = create('json-schema-form', { ...fromElicitation(request), submitButtonText: 'Accept' });
  form.addEventListener('submit', () => dialog.close('accept'));
  find('#question').replaceChildren(form);
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', resolve, { once: true })).then(() =>
    toElicitResult(request, dialog.returnValue || 'cancel', form.data),
  );
}

function contentNode(item) {
  if (item.type === 'image')
    return create('img', { alt: 'The tool’s image', src: `data:${item.mimeType};base64,${item.data}` });
  return create('pre', { textContent: item.text ?? JSON.stringify(item, null, 2) });
}

function showResult({ content, isError = false }) {
  find('#result').classList.toggle('error', isError);
  find('#result').replaceChildren(...content.map(contentNode));
}

const showError = ({ message }) => showResult({ content: [{ text: message }], isError: true });

async function call(tool, data) {
  showResult({ content: [{ text: 'Calling…' }] });
  let step = await ask('call', toToolCall(tool, data));
  while (step.elicitation) step = await ask('answer', await elicit(step.elicitation));
  if (step.error) throw new Error(step.error);
  showResult(step.result);
}

function showTool(tool) {
  const form = create('json-schema-form', { ...fromMcpTool(tool), submitButtonText: 'Call' });
  form.addEventListener('submit', ({ detail }) => call(tool, detail.data).catch(showError));
  find('#tool').replaceChildren(form);
  showResult({ content: [] });
}

try {
  const tools = await ask('tools');
  const select = find('select');
  select.append(...tools.map(({ name }) => new Option(name)));
  select.addEventListener('change', () => showTool(tools[select.selectedIndex]));
  if (!tools.length) throw new Error('The server has no tools.');
  showTool(tools[0]);
} catch (error) {
  showError(error);
}

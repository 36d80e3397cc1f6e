const sessions = new WeakMap();

const COMMANDS = {
  // One session for each page: what a session emulates ends with it.
  async protocol(page, { method, parameters }) {
    if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
    return (await sessions.get(page).send(method, parameters)) ?? true;
  },

  async 'time-zone'(page, { zone }) {
    await page.emulateTimezone(zone);
    return true;
  },

  async 'accessibility-tree'(page) {
    const session = await page.createCDPSession();
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    await session.detach();
    const byId = new Map(nodes.map((node) => [node.nodeId, node]));
    const flatten = (node) => (node ? [node, ...node.childIds.flatMap((id) => flatten(byId.get(id)))] : []);
    return flatten(nodes[0])
      .filter((node) => !node.ignored && node.role.value !== 'InlineTextBox')
      .map(summarise);
  },
};

function summarise({ role, name, description, value, properties = [] }) {
  const states = properties.map((state) => [state.name, asBoolean(state.value.value)]);
  return {
    ...Object.fromEntries(states),
    role: role.value,
    name: name?.value.trim() ?? '',
    description: description?.value.trim() ?? '',
    value: value?.value,
  };
}

// Chromium spells some states as text, because they have a third value such as "mixed".
function asBoolean(state) {
  return state === 'true' || state === 'false' ? state === 'true' : state;
}

/** The test runner's side of the commands in `protocol.ts`. */
export const runnerCommands = {
  name: 'runner-commands',
  executeCommand: ({ command, payload, session }) =>
    COMMANDS[command]?.(session.browser.getPage(session.id), payload),
};

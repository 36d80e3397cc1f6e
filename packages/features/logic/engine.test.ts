import { expect } from 'chai';
import { showForm, textOf, until } from '../../../test/support/person.js';
import { captureConsole } from '../../../test/support/stage.js';

const text = { type: 'string' };
const number = { type: 'number' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const status = (form, pointer) => textOf(form.part(pointer, 'status'));

/** A server whose answers the test gives, in any order. */
function server() {
  const calls = [];
  const ask = (input) => new Promise((resolve, reject) => calls.push({ ...input, resolve, reject }));
  return Object.assign(ask, { calls, nth: (count) => until(() => calls[count - 1]) });
}

async function answer(form, settle: () => unknown) {
  settle();
  await new Promise((resolve) => setTimeout(resolve));
  await form.settled();
}

describe('compute', () => {
  const line = object({ quantity: number, price: number, total: number });
  const schema = object({ note: text, total: number, lines: { type: 'array', items: line } });
  const invoice = (calls = []) => ({
    // Before the rows that it reads, which must not make it run twice.
    '/total': {
      compute: ({ get }) => (calls.push('sum'), get('/lines/*/total').reduce((a, b = 0) => a + b, 0)),
    },
    '/lines/*/total': { compute: ({ get }) => (calls.push('row'), get('../quantity') * get('../price')) },
  });

  it('reruns only what a key changes, among 500 rows, and nothing for an equal object or a move', async () => {
    const calls = [];
    const lines = Array.from({ length: 500 }, (_, index) => ({ quantity: 1, price: index }));
    const form = await showForm({ schema, data: { lines }, logic: invoice(calls) });
    expect([calls.splice(0).length, form.element.data.total, form.element.dirty]).to.eql([
      501,
      124750,
      false,
    ]);
    await form.element.focusField('/lines/1/quantity');
    await form.press('End');
    await form.keys('0');
    expect([calls.splice(0), form.element.data.total]).to.eql([['row', 'sum'], 124759]);
    form.element.logic = invoice(calls);
    await form.type('/note', 'x');
    expect(calls).to.eql([]);
    await form.up('/lines/1');
    expect(calls).to.eql(['sum']);
  });

  it('is read-only, in the event and the undo step of its cause, and cleared by NaN', async () => {
    const form = await showForm({ schema, data: { lines: [{ price: 3 }] }, logic: invoice() });
    expect(form.element.data).to.eql({ lines: [{ price: 3 }], total: 0 });
    form.events.length = 0;
    await form.type('/lines/0/quantity', '2');
    expect(form.heard('data').map(({ data, pointer }) => [pointer, data.total])).to.eql([
      ['/lines/0/quantity', 6],
    ]);
    expect(form.control('/total').readonly).to.equal(true);
    form.element.undo();
    expect(form.element.data).to.eql({ lines: [{ price: 3 }], total: 0 });
  });

  it('decides conditions, and starts no optional group', async () => {
    const box = object({ twice: number });
    const big = { properties: { twice: { minimum: 10 } }, required: ['twice'] };
    const twice = { compute: ({ get }) => 2 * get('/n') };
    const form = await showForm({
      schema: object(
        { n: number, twice: number, box },
        { if: big, then: object({ why: { default: 'big' } }) },
      ),
      logic: { '/twice': twice, '/box/twice': twice },
    });
    await form.type('/n', '5');
    expect(form.element.data).to.eql({ n: 5, twice: 10, why: 'big' });
  });

  it('reports a cycle and a key that names nothing, and never passes a failure', async () => {
    captureConsole('warn');
    const from = (pointer) => ({ compute: ({ get }) => (get(pointer) ?? 0) + 1 });
    const broken = { compute: () => JSON.parse('{') };
    const logic = { '/a': from('/b'), '/b': from('/a'), '/c': broken, '/typo': from('/a') };
    const form = await showForm({ schema: object({ a: number, b: number, c: number }), logic });
    expect(form.element.diagnostics.map(({ code }) => code)).to.eql(['unknown-property', 'logic-cycle']);
    expect([form.element.data, form.element.errors.map(({ pointer }) => pointer)]).to.eql([
      {},
      ['/a', '/b', '/c'],
    ]);
  });
});

describe('options', () => {
  const schema = object({ country: text, region: text });
  async function show(data) {
    const api = server();
    const logic = { '/region': { options: ({ get, signal }) => api({ country: get('/country'), signal }) } };
    return { api, form: await showForm({ schema, data, logic }) };
  }

  it('keeps a loaded value that the list lacks, and clears it once an edit changes the list', async () => {
    const { api, form } = await show({ country: 'NO', region: 'old' });
    expect(status(form, '/region')).to.equal('Loading…');
    await answer(form, () => api.calls[0].resolve([{ value: 'o', label: '<b>Oslo</b>' }]));
    expect([form.element.data.region, status(form, '/region')]).to.eql(['old', '']);
    await form.pick('/region', '<b>Oslo</b>');
    await form.type('/country', 'CL');
    expect(api.calls.map(({ country, signal }) => [country, signal.aborted]).slice(1)).to.eql([
      ['C', true],
      ['CL', false],
    ]);
    await answer(form, () => api.calls[2].resolve([]));
    await answer(form, () => api.calls[1].resolve(['late']));
    expect([form.element.data, status(form, '/region')]).to.eql([
      { country: 'CL' },
      'There is nothing to choose from',
    ]);
    form.element.undo();
    expect(form.element.data).to.eql({ country: 'NO', region: 'o' });
  });

  it('says why they failed, and tries again', async () => {
    const { api, form } = await show({});
    await answer(form, () => api.calls[0].reject(new Error('Offline')));
    expect(status(form, '/region')).to.equal('The options could not be loaded: Offline');
    await form.click(form.action('/region', 'retry'));
    await answer(form, () => api.calls[1].resolve([1, 2]));
    await form.pick('/region', '2');
    expect(form.element.data).to.eql({ region: 2 });
  });

  it('makes a multi-choice of a list, and takes out only what is gone', async () => {
    const logic = { '/picks': { options: ({ get }) => (get('/few') ? ['b'] : ['a', 'b']) } };
    const form = await showForm({
      schema: object({ few: { type: 'boolean' }, picks: { type: 'array', items: text } }),
      logic,
    });
    await form.pick('/picks', 'b');
    await form.pick('/picks', 'a');
    await form.toggle('/few');
    expect(form.element.data).to.eql({ picks: ['b'], few: true });
  });
});

describe('search', () => {
  it('names a loaded value, asks once for a run of keys, and stores what is chosen', async () => {
    const api = server();
    const logic = {
      '/owner': { search: ({ query }) => api({ query }), labelOf: async ({ value }) => `User ${value}` },
    };
    const form = await showForm({
      schema: object({ owner: { type: 'integer' } }),
      data: { owner: 7 },
      logic,
    });
    await until(() => form.control('/owner').value === 'User 7');
    await form.click(form.control('/owner'));
    await form.keys('an');
    await until(() => api.calls.at(-1)?.query === 'an');
    await answer(form, () =>
      api.calls.at(-1).resolve([
        { value: 1, label: 'Ann' },
        { value: 2, label: 'Jan' },
      ]),
    );
    expect(status(form, '/owner')).to.equal('Matches: 2');
    await form.press('ArrowDown');
    await form.press('Enter');
    expect([form.element.data, form.control('/owner').value]).to.eql([{ owner: 2 }, 'Jan']);
  });
});

describe('a search that fails', () => {
  it('keeps its Retry when the person leaves the input for it, and then shows what is found', async () => {
    const api = server();
    const form = await showForm({
      schema: object({ owner: text }),
      logic: { '/owner': { search: ({ query }) => api({ query }) } },
    });
    await form.element.focusField('/owner');
    await form.keys('a');
    const first = await api.nth(1);
    await answer(form, () => first.reject(new Error('Offline')));
    await form.click(form.action('/owner', 'retry'));
    await until(() => form.active === form.control('/owner'));
    await answer(form, () => api.calls[1].resolve(['Ann']));
    await form.press('Enter');
    expect(form.element.data).to.eql({ owner: 'Ann' });
  });
});

describe('check', () => {
  it('runs only on a valid value, and holds a submit until it has answered', async () => {
    const api = server();
    const logic = { '/name': { check: async ({ value }) => api({ value }) } };
    const form = await showForm({ schema: object({ name: { ...text, minLength: 3 } }), logic });
    await form.type('/name', 'ann');
    await form.click(form.all('[part~=submit]')[0]);
    const call = await api.nth(1);
    expect([call.value, status(form, '/name'), form.element.busy]).to.eql(['ann', 'Checking…', true]);
    const { type } = await form.verdictOn(() => call.resolve('Taken'));
    expect([type, form.error('/name'), form.element.busy, api.calls.length]).to.eql([
      'invalid',
      'Taken',
      false,
      1,
    ]);
  });

  it('follows what it read, and blocks when it fails', async () => {
    const api = server();
    const logic = {
      '/again': { check: ({ value, get }) => value !== get('../word') && 'They differ' },
      '/word': { check: () => api({}) },
    };
    const form = await showForm({
      schema: object({ word: text, again: text }),
      data: { word: 'a', again: 'a' },
      logic,
    });
    await answer(form, () => api.calls[0].reject(new Error('Offline')));
    expect(form.error('/word')).to.equal('This could not be checked: Offline');
    expect(
      (await form.verdictOn(async () => (form.element.requestSubmit(), (await api.nth(2)).resolve()))).type,
    ).to.equal('submit');
    form.element.setValue('/word', 'b');
    expect(form.element.errors.map(({ pointer, message }) => [pointer, message])).to.eql([
      ['/again', 'They differ'],
    ]);
  });
});

describe('upload', () => {
  const schema = object({ rows: { type: 'array', items: object({ file: text }) } });
  async function start() {
    const api = server();
    const logic = {
      '/rows/*/file': { upload: ({ file, progress, signal }) => api({ file, progress, signal }) },
    };
    const form = await showForm({ schema, data: { rows: [{}, {}] }, logic });
    const transfer = new DataTransfer();
    transfer.items.add(new File(['hi'], 'a.txt'));
    // The system's file dialog is out of a driver's reach.
    Object.assign(form.control('/rows/1/file'), { files: transfer.files }).dispatchEvent(new Event('change'));
    await api.nth(1);
    await form.settled();
    return { api, form };
  }

  it('shows its progress, follows its row, and holds a submit', async () => {
    const { api, form } = await start();
    await answer(form, () => api.calls[0].progress(0.4));
    expect([status(form, '/rows/1/file'), form.all('progress')[0].value]).to.eql(['Uploading a.txt…', 40]);
    await form.up('/rows/1');
    form.element.requestSubmit();
    const { detail } = await form.verdictOn(() => api.calls[0].resolve('/files/a.txt'));
    expect(detail.data).to.eql({ rows: [{ file: '/files/a.txt' }, {}] });
    expect(textOf(form.part('/rows/0/file', 'file'))).to.equal('a.txt');
  });

  it('can be cancelled and tried again, and blocks while it has failed', async () => {
    const { api, form } = await start();
    await form.click(form.action('/rows/1/file', 'cancel'));
    expect([api.calls[0].signal.aborted, status(form, '/rows/1/file')]).to.eql([
      true,
      'The upload of a.txt was cancelled',
    ]);
    await form.click(form.action('/rows/1/file', 'retry'));
    await answer(form, () => api.calls[1].reject(new Error('Too slow')));
    expect([form.error('/rows/1/file'), form.element.checkValidity()]).to.eql([
      'a.txt could not be uploaded: Too slow',
      false,
    ]);
    await form.click(form.action('/rows/1/file', 'remove-file'));
    expect(form.element.checkValidity()).to.equal(true);
  });

  it('ends with its row, and with its record', async () => {
    for (const end of [
      (form) => form.remove('/rows/1'),
      (form) => (form.element.data = { rows: [{}, {}, {}] }),
    ]) {
      const { api, form } = await start();
      await end(form);
      await form.settled();
      await answer(form, () => api.calls[0].resolve('late'));
      expect([api.calls[0].signal.aborted, JSON.stringify(form.element.data).includes('late')]).to.eql([
        true,
        false,
      ]);
      form.element.remove();
    }
  });
});

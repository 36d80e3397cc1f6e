import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { itInChromium, protocol, showForm, textOf, until } from '../../../test/support/person.js';

const listOf = (title: string, type: string) => ({ title, type: 'array', items: { type } });

const show = (done: string[] = []) =>
  showForm({
    schema: {
      properties: {
        todo: listOf('To do', 'string'),
        sizes: listOf('Sizes', 'number'),
        done: listOf('Done', 'string'),
      },
    },
    data: { todo: ['a', 'b', 'c'], sizes: [1], done },
  });

const lists = ({ element: { data } }) =>
  [data.todo, data.sizes, data.done].map((list) => list.join('')).join('|');

/** A point in an element: `down` is 0 at its top and 1 at its bottom. */
function pointIn(element: Element, down = 0.5): [number, number] {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height * down)];
}

async function dragByMouse(form, from: string, to: string, down: number) {
  await sendMouse({ type: 'move', position: pointIn(form.action(from, 'drag')) });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: pointIn(form.field(to), down) });
}

async function drop(form) {
  await sendMouse({ type: 'up' });
  await form.settled();
}

describe('drag and drop', () => {
  afterEach(() => resetMouse());

  it('marks the place, and moves the item there by mouse', async () => {
    const form = await show();
    await dragByMouse(form, '/todo/0', '/todo/2', 0.8);
    await until(() => form.field('/todo/2').dataset.drop === 'after');
    expect(lists(form)).to.equal('abc|1|');
    await drop(form);
    expect([lists(form), form.all('[data-drop], [data-lifted]')]).to.deep.equal(['bca|1|', []]);
  });

  it('moves an item into another list, empty or not, as one edit', async () => {
    const form = await show();
    await dragByMouse(form, '/todo/1', '/done', 0.5);
    await drop(form);
    await dragByMouse(form, '/todo/0', '/done/0', 0.2);
    await drop(form);
    expect([lists(form), form.heard('data').length]).to.deep.equal(['c|1|ab', 2]);
  });

  it('leaves the item where it was over a list of another kind', async () => {
    const form = await show();
    await dragByMouse(form, '/todo/0', '/sizes/0', 0.2);
    await drop(form);
    expect(form.heard('data')).to.deep.equal([]);
  });

  it('scrolls while the item is held at the edge', async () => {
    const form = await show(Array.from('defghijklmnopqrstuvwxyz'));
    await dragByMouse(form, '/todo/0', '/todo/1', 0.5);
    await sendMouse({ type: 'move', position: [200, innerHeight - 10] });
    await until(() => scrollY > 100);
    await drop(form);
    expect(form.element.data.done.indexOf('a')).to.be.above(2);
  });

  itInChromium('moves an item by touch', async () => {
    const form = await show();
    const touch = (type: string, ...points: number[][]) =>
      protocol('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
    await touch('touchStart', pointIn(form.action('/todo/2', 'drag')));
    await touch('touchMove', pointIn(form.field('/todo/0'), 0.2));
    await until(() => form.field('/todo/0').dataset.drop);
    await touch('touchEnd');
    await until(() => form.heard('data').length);
    expect(lists(form)).to.equal('cab|1|');
  });

  it('moves an item to another list by keys, and says where it is', async () => {
    const form = await show(['x']);
    form.action('/todo/1', 'drag').focus();
    for (const key of ['Space', 'ArrowDown', 'ArrowDown']) await form.press(key);
    expect(textOf(form.all('[role=status]')[0])).to.equal('Done, position 1 of 2');
    await form.press('Space');
    expect(lists(form)).to.equal('ac|1|bx');
    await until(() => form.active === form.action('/done/0', 'drag'));
  });

  it('is cancelled by Escape', async () => {
    const form = await show();
    form.action('/todo/0', 'drag').focus();
    for (const key of ['Space', 'ArrowDown', 'Escape']) await form.press(key);
    await dragByMouse(form, '/todo/0', '/todo/2', 0.8);
    await form.press('Escape');
    await drop(form);
    expect([form.heard('data'), form.all('[data-drop], [data-lifted]')]).to.deep.equal([[], []]);
  });
});

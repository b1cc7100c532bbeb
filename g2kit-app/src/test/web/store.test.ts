import { beforeEach, expect, test, vi } from 'vitest';
import type { ModuleView, Slot } from '../../main/web/core/protocol';

vi.stubGlobal('innerWidth', 1000);
vi.stubGlobal('requestAnimationFrame', () => 0);
const { preview, previewsOn, withPreview } = await import('../../main/web/core/previews');
const { distinctTitle, forgetAll, here, linked, modules, take, typeOf, ui } = await import('../../main/web/core/store');

function module(index: number, name = 'Osc'): ModuleView {
  const params = [{ value: 1, text: '1' }];
  return {
    area: 'voice',
    index,
    type: 999,
    name,
    column: 0,
    row: index,
    color: 0,
    uprated: false,
    locked: false,
    params,
    modes: [],
  };
}

const showing = (slot: Slot, generation: number): unknown => ({ focus: slot, slots: [{ slot, generation }] });

beforeEach(() => {
  forgetAll();
  take({
    catalog: { types: [] },
    patch: {},
    performance: showing('A', 1),
    'cables:voice': [{ from: [1, 1, 2], to: [2, 0, 0] }],
    'module:voice:10': module(10, 'Lfo'),
    'module:voice:2': module(2),
    'module:voice:1': module(1),
  });
  ui.selection = new Set([1, 2]);
  ui.param = { area: 'voice', module: 2, param: 0 };
});

test('a module that goes leaves the list and the selection', () => {
  take({ 'module:voice:2': null });
  expect(modules('voice').map(({ index }) => index)).toEqual([1, 10]);
  expect([[...ui.selection], ui.param]).toEqual([[1], null]);
});

test('the selection does not pass to another patch with the same indexes', () => {
  take({ performance: showing('A', 2) });
  expect([ui.selection.size, here()]).toEqual([0, { slot: 'A', generation: 2 }]);
});

test('what was chosen in one patch waits there, and ends with it', () => {
  const show = (focus: Slot, generation: number): unknown[] => {
    const slots = [
      { slot: 'A', generation },
      { slot: 'B', generation: 1 },
    ];
    take({ performance: { focus, slots }, patch: { variation: 0 } });
    return [linked(), ui.morphGroup, ui.area];
  };
  Object.assign(ui, { linked: new Set([0, 2]), morphGroup: 3, area: 'fx' });
  expect(show('B', 1)).toEqual([[], 0, 'voice']);
  expect(show('A', 1)).toEqual([[0, 2], 3, 'fx']);
  take({ patch: { variation: 1 } });
  expect(linked()).toEqual([]);
  expect(show('A', 2)).toEqual([[], 0, 'voice']);
});

test('modules of one name are told apart by their places', () => {
  expect(modules('voice').map(distinctTitle)).toEqual(['Osc (column 1, row 2)', 'Osc (column 1, row 3)', 'Lfo']);
});

test('an unknown type has as many jacks as its cables need', () => {
  const type = typeOf(module(1));
  expect([type.inputs.length, type.outputs.length, type.params.length]).toEqual([0, 3, 1]);
});

test('a preview lasts until the last move of its control is answered', async () => {
  const shown = { value: 5, text: 'five', morphs: [{ group: 1, range: 9 }] };
  const [first, second] = [
    Promise.resolve(),
    new Promise((resolve) => {
      setTimeout(resolve);
    }),
  ];
  const before = previewsOn('voice', 1);
  preview('ref voice:1:0', { value: 6 }, first);
  preview('ref voice:1:0', { value: 7, morph: { group: 0, range: 3 } }, second);
  await first;
  expect(withPreview('ref voice:1:0', shown)).toEqual({
    ...shown,
    value: 7,
    morphs: [...shown.morphs, { group: 0, range: 3 }],
  });
  expect([previewsOn('voice', 1) === before, previewsOn('voice', 10) === before]).toEqual([false, true]);
  await second;
  expect(withPreview('ref voice:1:0', shown)).toBe(shown);
});

import { describe, expect, test } from 'vitest';
import type { Control, ModuleTypeView, ParamTypeView } from '../../main/web/core/protocol';
import { need, range } from '../../main/web/core/util';
import { type Box, COLUMN, HEADER, type Item, layOut, ROW } from '../../main/web/panel/geometry';

function param(name: string, control: Control = 'knob', attenuates: number[] = []): ParamTypeView {
  return {
    name,
    kind: '',
    control,
    max: control === 'toggle' ? 1 : 127,
    options: [],
    widest: '100.0',
    labelled: false,
    morphable: true,
    controllable: true,
    attenuates,
  };
}

const jacks = (...names: string[]): ModuleTypeView['inputs'] =>
  names.map((name) => ({ name, color: 'red', uprated: 'red' }));

const FILTER: ModuleTypeView = {
  id: 1,
  name: 'Filter',
  longName: '',
  page: '',
  order: 0,
  height: 3,
  hidden: false,
  inputs: jacks('In', 'Pitch'),
  outputs: jacks('Out'),
  params: [
    param('Freq'),
    param('FreqMod', 'knob', [1]),
    param('Active', 'toggle'),
    ...range(4, 1).map((n) => param(`Step${n}`, 'slider')),
  ],
  modes: [param('Slope', 'selector')],
  leds: ['Gate'],
  meters: [{ name: 'Position', ledCount: 4 }],
};

const only = (items: Item[], kind: Item['kind']): Item[] => items.filter((item) => item.kind === kind);
const overlap = (a: Box, b: Box): boolean =>
  Math.min(a.x + a.w, b.x + b.w) - Math.max(a.x, b.x) > 0.5 &&
  Math.min(a.y + a.h, b.y + b.h) - Math.max(a.y, b.y) > 0.5;

describe('a panel', () => {
  const items = layOut(FILTER, 'Slope *Gate Active | <In FreqMod Freq #filter >Out');

  test('has everything inside it, and nothing on top of anything else', () => {
    const solid = items.filter(({ kind }) => kind !== 'tie');
    expect(solid.filter(({ x, y, w, h }) => x < 0 || y < 0 || x + w > COLUMN || y + h > FILTER.height * ROW)).toEqual(
      [],
    );
    expect(solid.flatMap((one, i) => solid.slice(0, i).filter((other) => overlap(one, other)))).toEqual([]);
  });

  test('has what comes before the first bar in its header, to the right of the title', () => {
    const header = items.filter(({ y, h }) => y + h <= HEADER).sort((a, b) => a.x - b.x);
    expect(header.map(({ kind }) => kind)).toEqual(['title', 'pill', 'led', 'power']);
    expect(only(items, 'pill')).toMatchObject([{ index: 0, mode: true }]);
  });

  test('has a row in the order of its layout', () => {
    const row = items
      .filter(({ kind, y }) => y > HEADER && kind !== 'label' && kind !== 'tie')
      .sort((a, b) => a.x - b.x);
    expect(row.map(({ kind, index }) => `${kind} ${index}`)).toEqual([
      'input 0',
      'input 1',
      'knob 1',
      'knob 0',
      'graph 0',
      'output 0',
    ]);
  });
});

test('a knob brings the input that it attenuates, unless the layout has placed that', () => {
  expect(only(layOut(FILTER, '| FreqMod'), 'tie')).toHaveLength(1);
  const apart = layOut(FILTER, '| <Pitch ~ FreqMod');
  expect([only(apart, 'input').length, only(apart, 'tie').length]).toEqual([1, 0]);
});

test('spare room goes to a graph', () => {
  const width = (layout: string): number => only(layOut(FILTER, layout), 'graph')[0]?.w ?? 0;
  expect(width('| <In #filter')).toBeGreaterThan(width('| <In Freq #filter >Out'));
  expect(width('| <In #filter')).toBeGreaterThan(COLUMN * 0.8);
});

test('a repeated stack numbers its cells, and has each light above its slider', () => {
  const items = layOut({ ...FILTER, height: 5 }, '| [*Position.$ Step$:]1-4');
  const [lights, sliders] = [only(items, 'group'), only(items, 'slider')];
  expect(sliders.map(({ index }) => index)).toEqual([3, 4, 5, 6]);
  expect(lights.map(({ option }) => option)).toEqual([0, 1, 2, 3]);
  lights.forEach((light, i) => {
    const slider = sliders[i] ?? light;
    expect(light.x + light.w / 2).toBeCloseTo(slider.x + slider.w / 2);
    expect(light.y + light.h).toBeLessThanOrEqual(slider.y);
  });
});

test('a label can be changed or left out', () => {
  expect(only(layOut(FILTER, '| <In:Dry_in <Pitch: >Out'), 'label').map(({ text }) => text)).toEqual(['Dry in', 'Out']);
});

test('a knob has room for its widest value, and not just for those of its first mode', () => {
  const room = (widest: string): number =>
    only(layOut({ ...FILTER, params: [{ ...param('Freq'), widest }] }, '| ^ Freq'), 'knob')[0]?.w ?? 0;
  expect([room('64'), room('440.00Hz')]).toEqual([28, 43]);
});

test('a plate holds its cells under its heading', () => {
  const items = layOut({ ...FILTER, height: 4 }, '| ^ <In {Cut_off Freq (<Pitch >Out)}');
  const [plate = need(items[0])] = only(items, 'frame');
  expect(plate.text).toBe('Cut off');
  expect(items.filter((item) => item.kind !== 'label' && overlap(item, plate)).map(({ kind }) => kind)).toEqual([
    'frame',
    'knob',
    'input',
    'output',
  ]);
});

test('a name that the type lacks is an error', () => {
  expect(() => layOut(FILTER, '| Resonance')).toThrow('Filter has no Resonance');
});

test('without a layout, every jack and param has a place in a grid', () => {
  const items = layOut(FILTER, undefined);
  expect((['input', 'knob', 'output'] as const).map((kind) => only(items, kind).length)).toEqual([2, 7, 1]);
});

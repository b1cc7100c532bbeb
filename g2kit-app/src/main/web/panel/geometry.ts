/** Turns a layout into places on the panel. */
import type { ModuleTypeView, ParamTypeView } from '../core/protocol';
import { clamp, need, range } from '../core/util';
import { LAYOUTS } from './layouts';

export const COLUMN = 300;
export const ROW = 24;
/** Left free between neighbours. */
export const GAP = 2;
export const HEADER = 17;
const PAD = 5;
const JACK = 16;
const LABEL = 9;
const PILL = 13;

export interface Box {
  x: number;
  y: number;
  w: number;
  h: number;
}

export interface Item extends Box {
  kind:
    | 'title'
    | 'label'
    | 'tie'
    | 'input'
    | 'output'
    | 'knob'
    | 'slider'
    | 'pill'
    | 'button'
    | 'power'
    | 'led'
    | 'group'
    | 'meter'
    | 'graph';
  index: number;
  text: string;
  mode?: boolean;
  /** One button of a switch, or one LED of a group. */
  option?: number;
  /** The diameter of a knob. Its value stands beside it if there is no room below. */
  size?: number;
  start?: boolean;
}

interface Cell {
  w: number;
  min: number;
  h: number;
  grows?: 'wide' | 'high' | 'both';
  place: (box: Box) => Item[];
}

type Where = 'header' | 'row' | 'tall' | 'stack';

const width = (text: string | number): number => Math.ceil((typeof text === 'string' ? text.length : text) * 4.7);
const item = (kind: Item['kind'], box: Box, more: Partial<Item> = {}): Item => ({
  kind,
  index: 0,
  text: '',
  ...box,
  ...more,
});
const label = (text: string, box: Box, start = false): Item[] =>
  text ? [item('label', { ...box, h: LABEL }, { text, start })] : [];
const centred = (box: Box, w: number, h: number): Box => ({
  x: box.x + (box.w - w) / 2,
  y: box.y + (box.h - h) / 2,
  w,
  h,
});

/** A widget under its label, or in the header after it. */
function labelled(text: string, where: Where, w: number, min: number, h: number, make: (box: Box) => Item): Cell {
  if (where === 'header') {
    const before = text ? width(text) + 2 : 0;
    return {
      w: w + before,
      min: min + before,
      h,
      place: (box) => [
        ...label(text, { ...box, y: box.y + (h - LABEL) / 2, w: before - 2 }),
        make({ ...box, x: box.x + before, w: box.w - before }),
      ],
    };
  }
  const top = text ? LABEL : 0;
  return {
    w: Math.max(w, width(text)),
    min: Math.max(min, width(text) * 0.75),
    h: h + top,
    place: (box) => [
      ...label(text, box),
      make({ ...centred(box, Math.min(w, box.w), h), y: box.y + top, h: box.h - top }),
    ],
  };
}

function knob(param: ParamTypeView, index: number, text: string, where: Where, inputs: number[], small: boolean): Cell {
  const value = clamp(width(param.widest), 16, 36);
  const jack = (x: number, y: number, input: number): Item =>
    item('input', { x, y, w: JACK, h: JACK }, { index: input });
  const tie = (x: number, y: number): Item[] => (inputs.length > 0 ? [item('tie', { x: x - 1, y, w: 4, h: 0 })] : []);
  if (where !== 'row') {
    const [left, top] = [inputs.length > 0 ? JACK : 0, text ? LABEL : 0];
    const size = small || left > 0 ? 22 : 28;
    const h = small ? 31 : 38;
    const w = Math.max(left + Math.max(size, value), width(text));
    return {
      w,
      min: Math.max(left + size, w * 0.8),
      h: top + h,
      place: (box) => {
        const { x, w: own } = centred(box, Math.min(w, box.w), 0);
        const middle = box.y + top + h - 9 - (small ? 11 : 15);
        const knobWidth = left > 0 ? Math.min(own - left, Math.max(size + 2, value)) : own;
        const first = x + (own - left - knobWidth) / 2;
        return [
          ...label(text, box),
          ...inputs.map((input, i) =>
            jack(first, inputs.length > 1 ? box.y + top + i * JACK : middle - JACK / 2, input),
          ),
          ...tie(first + left, middle),
          item(
            'knob',
            { x: first + left, y: middle - size / 2, w: knobWidth, h: box.y + top + h - middle + size / 2 },
            { index, size },
          ),
        ];
      },
    };
  }
  if (inputs.length > 0) {
    const left = inputs.length * JACK + 1;
    return {
      w: Math.max(left + 18 + value, width(text)),
      min: left + 18 + value * 0.7,
      h: LABEL + 17,
      place: (box) => [
        ...label(text, { ...box, x: box.x + 1, w: box.w - 1 }, true),
        ...inputs.map((input, i) => jack(box.x + i * JACK, box.y + LABEL + 1, input)),
        ...tie(box.x + left - 1, box.y + LABEL + 9),
        item('knob', { x: box.x + left, y: box.y + LABEL, w: box.w - left, h: 17 }, { index, size: 17 }),
      ],
    };
  }
  const beside = Math.max(value, width(text));
  return {
    w: 26 + beside,
    min: 26 + beside * 0.75,
    h: 26,
    place: (box) => [item('knob', box, { index, size: 24, text })],
  };
}

class Reader {
  constructor(
    private readonly type: ModuleTypeView,
    private readonly layout: string,
  ) {}

  private find(list: { name: string }[], name: string): number {
    const index = list.findIndex((each) => each.name === name);
    if (index < 0) throw new Error(`${this.type.name} has no ${name}`);
    return index;
  }

  cells(text: string, where: Where): Cell[] {
    return (text.match(/\[[^\]]*\](\d+-\d+)?|[^\s^]+/g) ?? []).flatMap((token) => {
      const [, inner, first, last] = /^\[(.*)\](?:(\d+)-(\d+))?$/.exec(token) ?? [];
      if (inner === undefined) return [this.cell(token, where)];
      return range(first ? Number(last) - Number(first) + 1 : 1, Number(first ?? 0)).map((n) =>
        stack(this.cells(inner.replaceAll('$', String(n)), 'stack')),
      );
    });
  }

  private cell(token: string, where: Where): Cell {
    const [, sign, name = '', part, given, widget] = need(
      /^([<>*#~]?)([^:@.]*)(?:\.(\d+))?(?::([^@]*))?(?:@(\w+))?$/.exec(token),
    );
    const text =
      given?.replaceAll('_', ' ') ??
      (where === 'header' || sign === '*' ? '' : name.replace('DryWet', 'Dry/Wet').replace(/(\w)Mod$/, '$1 mod'));
    const option = part ? Number(part) - 1 : undefined;
    if (sign === '~') return { w: 0, min: 0, h: 0, grows: 'wide', place: () => [] };
    if (sign === '#')
      return { w: 40, min: 24, h: 24, grows: 'both', place: (box) => [item('graph', box, { text: name })] };
    if (sign === '*') return this.light(name, text, where, option);
    if (sign) {
      const index = this.find(sign === '<' ? this.type.inputs : this.type.outputs, name);
      return labelled(text, where, JACK, JACK, JACK, (box) => item(sign === '<' ? 'input' : 'output', box, { index }));
    }
    const mode = !this.type.params.some((each) => each.name === name);
    const list = mode ? this.type.modes : this.type.params;
    const index = this.find(list, name);
    const param = need(list[index]);
    const control = widget === 'slider' ? widget : mode ? 'selector' : param.control;
    const plain = (kind: Item['kind'], w: number, min: number, more: Partial<Item>): Cell => ({
      w,
      min,
      h: where === 'header' ? PILL : PILL + 2,
      place: (box) => [
        item(kind, centred(box, Math.min(box.w, w), where === 'stack' ? box.h : PILL), { index, ...more }),
      ],
    });
    if (name === 'Active') return plain('power', 14, 14, {});
    if (param.labelled) return plain('button', 36, 28, { option });
    if (control === 'toggle' || control === 'momentary') {
      const own = given === undefined ? name : text;
      return plain('button', Math.max(16, width(own) + 7), Math.max(12, width(own) + 2), { text: own });
    }
    if (control === 'slider')
      return { ...labelled(text, where, 24, 14, 44, (box) => item('slider', box, { index })), grows: 'high' };
    if (control === 'knob') {
      const inputs = param.attenuates.filter((input) => !this.isPlaced(need(this.type.inputs[input]).name));
      return knob(param, index, text, where, inputs, widget === 'small');
    }
    const w = clamp(width(param.widest) + (param.max > 1 ? 13 : 8), 22, 58);
    return labelled(text, where, w, w * 0.8, where === 'header' ? PILL : PILL + 2, (box) =>
      item('pill', centred(box, box.w, PILL), { index, mode }),
    );
  }

  private isPlaced(input: string): boolean {
    return this.layout
      .split(/[\s[\]:]/)
      .some((token) => token === `<${input}` || token === `<${input.replace(/\d/, () => '$')}`);
  }

  private light(name: string, text: string, where: Where, option: number | undefined): Cell {
    const led = (more: Partial<Item>, kind: Item['kind']): Cell => ({
      w: 8,
      min: 8,
      h: where === 'row' ? JACK : 8,
      place: (box) => [item(kind, centred(box, 8, 8), more)],
    });
    if (this.type.leds.includes(name)) return led({ index: this.type.leds.indexOf(name) }, 'led');
    const index = this.find(this.type.meters, name);
    const count = need(this.type.meters[index]).ledCount;
    if (option !== undefined) return led({ index, option }, 'group');
    if (count === 0) {
      const [w, h] = where === 'header' ? [30, 5] : [5, 24];
      return { w, min: w, h, place: (box) => [item('meter', centred(box, w, h), { index })] };
    }
    const leds = (box: Box): Item[] =>
      range(count).map((i) =>
        item('group', { x: box.x + i * 9, y: box.y + box.h - 8, w: 8, h: 8 }, { index, option: i }),
      );
    return { w: count * 9, min: count * 9, h: text ? 18 : 8, place: (box) => [...label(text, box), ...leds(box)] };
  }
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
const growsHigh = (cell: Cell): boolean => cell.grows === 'high' || cell.grows === 'both';

function stack(cells: Cell[]): Cell {
  const high = cells.some(growsHigh);
  const gap = high || cells.length > 2 ? 2 : 1;
  const h = sum(cells.map((cell) => cell.h + gap)) - gap;
  return {
    w: Math.max(...cells.map((cell) => cell.w)),
    min: Math.max(...cells.map((cell) => cell.min)),
    h,
    grows: high ? 'high' : undefined,
    place: (box) => {
      let y = box.y;
      return cells.flatMap((cell) => {
        const own = cell.h + (growsHigh(cell) ? box.h - h : 0);
        y += own + gap;
        return cell.place({ ...box, y: y - own - gap, h: own });
      });
    },
  };
}

/** Spare width goes to graphs and spacers, or else between the cells. Missing width is taken from their texts. */
function spread(cells: Cell[], box: Box, baseline: boolean): Item[] {
  const graphs = cells.filter((cell) => cell.grows === 'both');
  const takers = graphs.length > 0 ? graphs : cells.filter((cell) => cell.grows === 'wide');
  const joints = Math.max(1, cells.length - 1);
  const free = box.w - sum(cells.map((cell) => cell.w));
  const gap = takers.length > 0 ? clamp(free / joints, 1.5, box.h < HEADER ? 3 : 7) : Math.max(1.5, free / joints);
  const spare = free - gap * (cells.length - 1);
  const squeeze = Math.min(0, spare) / Math.max(1, sum(cells.map((cell) => cell.w - cell.min)));
  const tallest = Math.max(...cells.map((cell) => cell.h));
  let x = box.x + (cells.length === 1 && takers.length === 0 ? free / 2 : 0);
  return cells.flatMap((cell) => {
    const w = cell.w + squeeze * (cell.w - cell.min) + (takers.includes(cell) ? Math.max(0, spare) / takers.length : 0);
    const h = growsHigh(cell) ? box.h : cell.h;
    const y = box.y + (growsHigh(cell) ? 0 : baseline && tallest < 30 ? (box.h + tallest) / 2 - h : (box.h - h) / 2);
    x += w + gap;
    return cell.place({ x: x - w - gap, y, w, h });
  });
}

/** A grid, which is all that can be done for a type that nobody knows. */
function generic(type: ModuleTypeView): Item[] {
  const all = [
    ...type.inputs.map((_, i) => ['input', i] as const),
    ...type.params.map((_, i) => ['knob', i] as const),
    ...type.outputs.map((_, i) => ['output', i] as const),
  ];
  const rows = all.length > 18 ? 2 : 1;
  const across = Math.max(1, Math.ceil(all.length / rows));
  const [w, h] = [(COLUMN - GAP - 2 * PAD) / across, 28 / rows];
  return all.map(([kind, index], i) =>
    item(
      kind,
      { x: PAD + (i % across) * w, y: HEADER + Math.floor(i / across) * h, w, h },
      { index, size: Math.min(w, h, 18) },
    ),
  );
}

/** Without a layout, the panel is a plain grid. */
export function layOut(type: ModuleTypeView, layout: string | undefined): Item[] {
  const inner = COLUMN - GAP - 2 * PAD;
  const reader = new Reader(type, layout ?? '');
  const [head = '', ...rest] = (layout ?? '').split('|');
  const header = spread(reader.cells(`~ ${head}`, 'header'), { x: PAD + 72, y: 2, w: inner - 72, h: PILL }, false);
  const titleEnd = Math.min(PAD + inner, ...header.map((each) => each.x - 2));
  const rows = rest.map((row) => reader.cells(row, row.includes('^') ? 'tall' : 'row'));
  const heights = rows.map((cells) => Math.max(...cells.map((cell) => cell.h)));
  const free = type.height * ROW - GAP - HEADER - 2 - sum(heights);
  const growing = rows.filter(
    (cells) =>
      cells.some((cell) => cell.grows === 'high') ||
      (cells.some(growsHigh) && Math.max(...cells.map((cell) => cell.h)) < 30),
  );
  const gap = growing.length > 0 ? Math.min(free / (rows.length + 1), 4) : free / (rows.length + 1);
  let y = HEADER + 0.5 + gap;
  const body = rows.flatMap((cells, i) => {
    const h = need(heights[i]) + (growing.includes(cells) ? (free - gap * (rows.length + 1)) / growing.length : 0);
    y += h + gap;
    return spread(cells, { x: PAD, y: y - h - gap, w: inner, h }, true);
  });
  return [
    item('title', { x: PAD + 1, y: type.height === 1 ? 4.5 : 2, w: titleEnd - PAD - 1, h: PILL }),
    ...header,
    ...(layout === undefined ? generic(type) : body),
  ];
}

const built = new WeakMap<ModuleTypeView, Item[]>();

export function itemsOf(type: ModuleTypeView): Item[] {
  const items = built.get(type) ?? layOut(type, LAYOUTS[type.name]);
  built.set(type, items);
  return items;
}

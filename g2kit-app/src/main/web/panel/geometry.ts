/** Turns a layout into places on the panel. */
import type { ModuleTypeView } from '../core/protocol';
import { need, range } from '../core/util';
import {
  type Box,
  type Cell,
  centred,
  frame,
  growsHigh,
  type Item,
  item,
  JACK,
  label,
  labelled,
  PILL,
  side,
  spread,
  stack,
  sum,
  tallest,
  type Where,
  widestValue,
} from './cells';
import { indexIn, keyboard, routings, steps } from './compounds';
import { flat, upright } from './knobs';
import { LAYOUTS } from './layouts';
import { valueWidth } from './metrics';

export type { Box, Item };

export const COLUMN = 300;
export const ROW = 24;
/** Left free between neighbours. */
export const GAP = 2;
export const HEADER = 17;
const PAD = 5;
/** The widths of the steppers, with their two buttons. */
const STEPPERS: Record<string, number> = { preset: 76, zoom: 60, octave: 52 };

const TOKENS = /\[[^\]]*\](\d+-\d+)?|\{[^}]*\}|\([^)]*\)|[^\s^]+/g;
const spaced = (text: string): string => text.replaceAll('_', ' ');

class Reader {
  constructor(
    private readonly type: ModuleTypeView,
    private readonly layout: string,
  ) {}

  private find(list: { name: string }[], name: string): number {
    return indexIn(this.type, list, name);
  }

  cells(text: string, where: Where): Cell[] {
    return (text.match(TOKENS) ?? []).flatMap((token) => {
      if (token.startsWith('(')) return [side(this.cells(token.slice(1, -1), where))];
      const [, heading, framed] = /^\{(\S+) (.*)\}$/.exec(token) ?? [];
      if (heading && framed) return [frame(spaced(heading), this.cells(framed, where))];
      const [, inner, first, last] = /^\[(.*)\](?:(\d+)-(\d+))?$/.exec(token) ?? [];
      if (inner === undefined) return [this.cell(token, where)];
      return range(first ? Number(last) - Number(first) + 1 : 1, Number(first ?? 0)).map((n) =>
        stack(this.cells(inner.replaceAll('$', String(n)), 'tall')),
      );
    });
  }

  private cell(token: string, where: Where): Cell {
    const [, sign, name = '', part, given, widget] = need(
      /^([<>*#~%]?)([^:@.]*)(?:\.(\d+))?(?::([^@]*))?(?:@(\w+))?$/.exec(token),
    );
    const text =
      given !== undefined
        ? spaced(given)
        : where === 'header' || sign === '*'
          ? ''
          : name
              .replace('DryWet', 'Dry/Wet')
              .replace(/(\w)Mod$/, '$1 mod')
              .replace(/([a-z])(\d)$/, '$1 $2');
    const option = part ? Number(part) - 1 : undefined;
    if (sign === '~') return { w: 0, h: 4, grows: 'wide', place: () => [] };
    if (sign === '#') return { w: 30, h: 24, grows: 'both', place: (box) => [item('graph', box, { text: name })] };
    if (sign === '%') return this.compound(name, text);
    if (sign === '*') return this.light(name, text, where, option);
    if (sign) {
      const index = this.find(sign === '<' ? this.type.inputs : this.type.outputs, name);
      return labelled(text, where, JACK, JACK, (box) => item(sign === '<' ? 'input' : 'output', box, { index }));
    }
    const mode = !this.type.params.some((each) => each.name === name);
    const list = mode ? this.type.modes : this.type.params;
    const index = this.find(list, name);
    const param = need(list[index]);
    const control = mode ? 'selector' : param.control;
    const h = where === 'header' ? PILL : PILL + 2;
    const plain = (kind: Item['kind'], w: number, more: Partial<Item>): Cell => ({
      w,
      h,
      place: (box) => [item(kind, centred(box, Math.min(box.w, w), where === 'tall' ? h : PILL), { index, ...more })],
    });
    if (name === 'Active') return plain('power', 14, {});
    if (param.labelled) return { ...plain('button', 36, { option }), min: 28 };
    if (control === 'toggle' || control === 'momentary') {
      const own = given === undefined ? name : text;
      return plain('button', Math.max(16, valueWidth(own) + 6), { text: own });
    }
    const value = widestValue(param);
    if (control === 'slider') {
      const lines = widget === 'staggered' ? 2 : 1;
      const w = Math.max(24, value / lines);
      return { ...labelled(text, where, w, 44, (box) => item('slider', box, { index, lines })), grows: 'high' };
    }
    if (control !== 'knob')
      return labelled(text, where, value + 13, h, (box) => item('pill', centred(box, box.w, PILL), { index, mode }));
    const inputs = param.attenuates.filter((input) => !this.isPlaced(need(this.type.inputs[input]).name));
    const knob = { index, value, inputs, ...this.wording(text) };
    return where === 'row' || widget === 'flat' || widget === 'tight'
      ? flat(knob, widget === 'tight')
      : upright(knob, widget === 'small');
  }

  private wording(text: string): { text: string; follows?: number } {
    if (!text.startsWith('=')) return { text };
    const follows = this.find(this.type.params, text.slice(1));
    return { text: need(this.type.params[follows]).widest, follows };
  }

  private compound(name: string, text: string): Cell {
    if (name === 'keyboard') return keyboard(this.type);
    if (name === 'routings') return routings();
    if (name === 'steps') {
      const [heading = '', ...rows] = text.split(',');
      return steps(
        this.type,
        heading,
        rows.map((row) => row.split('=')),
      );
    }
    return labelled(text, 'header', need(STEPPERS[name]), PILL, (box) => item('stepper', box, { text: name }));
  }

  private isPlaced(input: string): boolean {
    return this.layout
      .split(/[\s[\](){}:]/)
      .some((token) => token === `<${input}` || token === `<${input.replace(/\d/, () => '$')}`);
  }

  private light(name: string, text: string, where: Where, option: number | undefined): Cell {
    const led = (more: Partial<Item>, kind: Item['kind']): Cell => ({
      w: 8,
      h: where === 'row' ? JACK : 8,
      place: (box) => [item(kind, centred(box, 8, 8), more)],
    });
    if (this.type.leds.includes(name)) return led({ index: this.type.leds.indexOf(name) }, 'led');
    const index = this.find(this.type.meters, name);
    const count = need(this.type.meters[index]).ledCount;
    if (option !== undefined) return led({ index, option }, 'group');
    if (count === 0) {
      const [w, h] = where === 'header' ? [30, 5] : [5, 24];
      return { w, h, place: (box) => [item('meter', centred(box, w, h), { index })] };
    }
    const leds = (box: Box): Item[] =>
      range(count).map((i) =>
        item('group', { x: box.x + i * 9, y: box.y + box.h - 8, w: 8, h: 8 }, { index, option: i }),
      );
    return { w: count * 9, h: text ? 18 : 8, place: (box) => [...label(text, box), ...leds(box)] };
  }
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
      { index, size: Math.min(w, h, 18), value: h < 26 ? 'beside' : 'below' },
    ),
  );
}

/** Without a layout, the panel is a plain grid. */
export function layOut(type: ModuleTypeView, layout: string | undefined): Item[] {
  const inner = COLUMN - GAP - 2 * PAD;
  const reader = new Reader(type, layout ?? '');
  const [head = '', ...rest] = (layout ?? '').split('|');
  const header = spread(reader.cells(`~ ${head}`, 'header'), { x: PAD, y: 2, w: inner, h: PILL }, 3);
  const titleEnd = Math.min(PAD + inner, ...header.map((each) => each.x - 2));
  const rows = rest.map((row) => reader.cells(row, row.includes('^') ? 'tall' : 'row'));
  const heights = rows.map(tallest);
  const free = type.height * ROW - GAP - HEADER - 2 - sum(heights);
  const growing = rows.filter(
    (cells) =>
      cells.some((cell) => cell.grows === 'high') ||
      (cells.some(growsHigh) && (cells.length === 1 || tallest(cells) < 30)),
  );
  const gap = growing.length > 0 ? Math.min(free / (rows.length + 1), 4) : free / (rows.length + 1);
  let y = HEADER + 0.5 + gap;
  const body = rows.flatMap((cells, i) => {
    const h = need(heights[i]) + (growing.includes(cells) ? (free - gap * (rows.length + 1)) / growing.length : 0);
    y += h + gap;
    return spread(cells, { x: PAD, y: y - h - gap, w: inner, h });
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

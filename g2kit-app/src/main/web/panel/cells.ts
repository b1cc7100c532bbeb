/** What a panel is made of, and how cells share the room of a row or a stack. */
import type { ParamTypeView, VocoderButton } from '../core/protocol';
import { clamp } from '../core/util';
import { labelWidth, valueWidth } from './metrics';

export const JACK = 16;
export const LABEL = 9;
export const PILL = 13;
/** Texts that are closer than this read as one. */
export const APART = 2.5;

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
    | 'frame'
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
    | 'graph'
    | 'octaves'
    | 'stepper'
    | 'routing';
  index: number;
  text: string;
  mode?: boolean;
  /** One button of a switch, or one LED of a group. */
  option?: number;
  /** The diameter of a knob. */
  size?: number;
  /** Where a knob's value stands. */
  value?: 'below' | 'beside' | 'above';
  start?: boolean;
  /** The param whose value stands in for the text. */
  follows?: number;
  /** Its column among sixteen, from 0. Sliders that have one can be drawn across. */
  step?: number;
  /** The lines of text under a slider. With two, neighbours take turns. */
  lines?: number;
  /** A key of a keyboard. A white one goes on upwards between the black ones. */
  key?: 'black' | Box;
  routing?: VocoderButton;
}

export interface Cell {
  w: number;
  /** The least width, for a button whose label is the user's. */
  min?: number;
  h: number;
  grows?: 'wide' | 'high' | 'both';
  place: (box: Box) => Item[];
}

export type Where = 'header' | 'row' | 'tall';

export const item = (kind: Item['kind'], box: Box, more: Partial<Item> = {}): Item => ({
  kind,
  index: 0,
  text: '',
  ...box,
  ...more,
});
export const label = (text: string, box: Box, more: Partial<Item> = {}): Item[] =>
  text ? [item('label', { ...box, h: LABEL }, { text, ...more })] : [];
export const centred = (box: Box, w: number, h: number): Box => ({
  x: box.x + (box.w - w) / 2,
  y: box.y + (box.h - h) / 2,
  w,
  h,
});
export const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
export const growsHigh = (cell: Cell): boolean => cell.grows === 'high' || cell.grows === 'both';
export const tallest = (cells: Cell[]): number => Math.max(...cells.map((cell) => cell.h));
export const widestValue = (param: ParamTypeView): number =>
  Math.max(...[param.widest, ...param.options].map(valueWidth));

/** A widget under its label, or in the header after it. */
export function labelled(text: string, where: Where, w: number, h: number, make: (box: Box) => Item): Cell {
  if (where === 'header') {
    const before = text ? valueWidth(text) + 2 : 0;
    return {
      w: w + before,
      h,
      place: (box) => [
        ...label(text, { ...box, y: box.y + (h - LABEL) / 2, w: before - 2 }),
        make({ ...box, x: box.x + before, w: box.w - before }),
      ],
    };
  }
  const top = text ? LABEL : 0;
  return {
    w: Math.max(w, labelWidth(text)),
    h: h + top,
    place: (box) => [...label(text, box), make({ ...centred(box, w, h), y: box.y + top, h: box.h - top })],
  };
}

export function stack(cells: Cell[]): Cell {
  const high = cells.some(growsHigh);
  const gap = high ? 2 : 1;
  const h = sum(cells.map((cell) => cell.h + gap)) - gap;
  return {
    w: Math.max(...cells.map((cell) => cell.w)),
    min: Math.max(...cells.map((cell) => cell.min ?? cell.w)),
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

/** Spare width goes to graphs, else to frames and spacers, else between the cells. */
export function spread(cells: Cell[], box: Box, widestGap = 7): Item[] {
  const graphs = cells.filter((cell) => cell.grows === 'both');
  const takers = graphs.length > 0 ? graphs : cells.filter((cell) => cell.grows === 'wide');
  const joints = Math.max(1, cells.length - 1);
  const free = box.w - sum(cells.map((cell) => cell.w));
  const gap = clamp(free / joints, APART, takers.length > 0 ? widestGap : Infinity);
  const spare = free - gap * (cells.length - 1);
  const give = (cell: Cell): number => cell.w - (cell.min ?? cell.w);
  const squeeze = Math.min(0, spare) / Math.max(1, sum(cells.map(give)));
  const highest = tallest(cells);
  let x = box.x + (cells.length === 1 && takers.length === 0 ? free / 2 : 0);
  return cells.flatMap((cell) => {
    const w = cell.w + squeeze * give(cell) + (takers.includes(cell) ? Math.max(0, spare) / takers.length : 0);
    const h = growsHigh(cell) ? box.h : cell.h;
    // The cells of a low row stand on one line.
    const y =
      box.y + (growsHigh(cell) ? 0 : highest > PILL && highest < 30 ? (box.h + highest) / 2 - h : (box.h - h) / 2);
    x += w + gap;
    return cell.place({ x: x - w - gap, y, w, h });
  });
}

const tightWidth = (cells: Cell[]): number => sum(cells.map((cell) => cell.w + APART)) - APART;

/** Cells that stay close together. */
export function side(cells: Cell[]): Cell {
  const [w, h] = [tightWidth(cells), tallest(cells)];
  return { w, h, place: (box) => spread(cells, centred(box, w, h)) };
}

/** Cells on a plate with a heading. */
export function frame(heading: string, cells: Cell[]): Cell {
  const [pad, top] = [4, LABEL + 3];
  return {
    w: Math.max(tightWidth(cells), valueWidth(heading)) + 2 * pad,
    h: tallest(cells) + top + 1,
    grows: 'wide',
    place: (box) => {
      const inset = pad + (box.w - 2 * pad - tightWidth(cells)) / (2 * cells.length);
      const inside = { x: box.x + inset, y: box.y + top, w: box.w - 2 * inset, h: box.h - top - 1 };
      return [item('frame', box, { text: heading }), ...spread(cells, inside)];
    },
  };
}

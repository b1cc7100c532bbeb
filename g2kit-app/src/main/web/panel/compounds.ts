/** Parts of a panel that are more than a row of cells: sixteen steps, a keyboard, and the Vocoder's buttons. */
import type { ModuleTypeView, VocoderButton } from '../core/protocol';
import { need, range } from '../core/util';
import {
  APART,
  type Box,
  type Cell,
  centred,
  type Item,
  item,
  LABEL,
  label,
  PILL,
  side,
  sum,
  widestValue,
} from './cells';

const STEPS = 16;
export const BEAT = 4;
/** For the names of the rows. */
export const GUTTER = 24;
const BETWEEN_BEATS = 3;
const LIGHTS = 9;
const KEYS = 16;
const LEAST_SLIDER = 44;

export function indexIn(type: ModuleTypeView, list: { name: string }[], name: string): number {
  const index = list.findIndex((each) => each.name === name);
  if (index < 0) throw new Error(`${type.name} has no ${name}`);
  return index;
}

/**
 * Numbered columns in groups of four, under the lights that show the current step.
 *
 * @param rows each with what the names of its params begin with, and its label
 */
export function steps(type: ModuleTypeView, heading: string, rows: string[][]): Cell {
  const lights = type.meters.findIndex((meter) => meter.name === 'Step');
  const top = (lights < 0 ? 1 : LIGHTS + 1) + LABEL + 1;
  const paramAt = (prefix: string, step: number): number => indexIn(type, type.params, `${prefix}${step + 1}`);
  const firsts = rows.map(([prefix = '']) => need(type.params[paramAt(prefix, 0)]));
  const h = top + sum(firsts.map((param) => (param.max > 1 ? LEAST_SLIDER : KEYS) + 1));
  const place = (box: Box): Item[] => {
    const w = (box.w - GUTTER - (STEPS / BEAT - 1) * BETWEEN_BEATS) / STEPS;
    const x = (step: number): number => box.x + GUTTER + step * w + Math.floor(step / BEAT) * BETWEEN_BEATS;
    const name = (text: string, y: number): Item[] => label(text, { ...box, y, w: GUTTER - 1 }, { start: true });
    const items = [
      ...range(STEPS / BEAT).map((beat) => item('frame', { ...box, x: x(beat * BEAT) - 0.5, w: BEAT * w + 1 })),
      ...name(heading, box.y + top - LABEL - 1),
      ...range(STEPS).flatMap((step) => [
        ...label(String(step + 1), { ...box, x: x(step), y: box.y + top - LABEL - 1, w }, { step }),
        ...(lights < 0
          ? []
          : [item('group', { x: x(step) + w / 2 - 4, y: box.y + 1.5, w: 8, h: 8 }, { index: lights, option: step })]),
      ]),
    ];
    let y = box.y + top;
    rows.forEach(([prefix = '', text = ''], row) => {
      const param = need(firsts[row]);
      const slides = param.max > 1;
      const own = slides ? LEAST_SLIDER + box.h - h : KEYS;
      const lines = widestValue(param) + APART > w + 1 ? 2 : 1;
      items.push(
        ...name(text, slides ? y + own - LABEL : y + (own - LABEL) / 2),
        ...range(STEPS).map((step) => {
          const [cell, index] = [{ x: x(step), y, w, h: own }, paramAt(prefix, step)];
          return slides
            ? item('slider', cell, { index, step, lines })
            : item('button', centred(cell, w - 2, own - 2), { index, step });
        }),
        ...(param.kind === 'note' ? [item('octaves', { ...box, y, h: own }, { lines })] : []),
      );
      y += own + 1;
    });
    return items;
  };
  return { w: 0, h, grows: firsts.some((param) => param.max > 1) ? 'both' : 'wide', place };
}

const NOTES = ['C', 'C#', 'D', 'D#', 'E', 'F', 'F#', 'G', 'G#', 'A', 'A#', 'B'];

/** An octave of switches that are named after their notes. */
export function keyboard(type: ModuleTypeView): Cell {
  const [white, black, upper, h] = [23, 16, 15, 26];
  const isBlack = (note: number): boolean => NOTES[note]?.endsWith('#') ?? false;
  return {
    w: 7 * white,
    h,
    place: ({ x: start, y }) =>
      NOTES.map((text, note) => {
        const index = indexIn(type, type.params, text);
        const x = start + white * range(note).filter((lower) => !isBlack(lower)).length;
        if (isBlack(note))
          return item('button', { x: x - black / 2, y, w: black, h: upper }, { index, text, key: 'black' });
        const [left, right] = [isBlack(note - 1) ? black / 2 : 0, isBlack(note + 1) ? black / 2 : 0];
        const key = { x: x + left, y, w: white - left - right, h: upper };
        return item('button', { x, y: y + upper, w: white, h: h - upper }, { index, text, key });
      }),
  };
}

/** The text on each of the Vocoder's buttons, and what it does. */
export const ROUTINGS: Record<VocoderButton, [string, string]> = {
  two_down: ['−2', 'Shift the bands down by two'],
  one_down: ['−1', 'Shift the bands down by one'],
  straight: ['0', 'Route each band to itself'],
  one_up: ['+1', 'Shift the bands up by one'],
  two_up: ['+2', 'Shift the bands up by two'],
  invert: ['Inv', 'Invert the bands'],
  random: ['Rnd', 'Route the bands at random'],
};

export const routings = (): Cell =>
  side(
    (Object.keys(ROUTINGS) as VocoderButton[]).map((routing) => ({
      w: 24,
      h: PILL + 4,
      place: (box) => [item('routing', centred(box, box.w, PILL + 2), { routing })],
    })),
  );

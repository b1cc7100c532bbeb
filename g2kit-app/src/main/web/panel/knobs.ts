/** The ways in which a knob, its label, its value and the inputs that it attenuates stand together. */
import { type Cell, centred, type Item, item, JACK, LABEL, label } from './cells';
import { labelWidth } from './metrics';

export interface Knob {
  index: number;
  text: string;
  /** The param whose value is the label. The text is then the widest of those. */
  follows?: number;
  /** The width of its widest value. */
  value: number;
  inputs: number[];
}

const jack = (x: number, y: number, index: number): Item => item('input', { x, y, w: JACK, h: JACK }, { index });
const tie = (x: number, y: number): Item => item('tie', { x: x - 1, y, w: 4, h: 0 });

/** The label is above it and the value below. */
export function upright({ index, text, follows, value, inputs }: Knob, small: boolean): Cell {
  const [left, top] = [inputs.length * JACK, text ? LABEL : 0];
  const size = small || left > 0 ? 22 : 28;
  const h = small ? 31 : 38;
  const own = Math.max(left > 0 ? size + 2 : size, value);
  return {
    w: Math.max(left + own, labelWidth(text)),
    h: top + h,
    place: (box) => {
      const { x } = centred(box, left + own, 0);
      const middle = box.y + top + (small ? 11 : 14);
      const reach = (own - size) / 2;
      const place = { x: x + left, y: middle - size / 2, w: own, h: box.y + top + h - middle + size / 2 };
      return [
        ...label(text, box, { follows }),
        ...inputs.map((input, i) => jack(x + i * JACK, middle - JACK / 2, input)),
        ...(left > 0 ? [{ ...tie(x + left, middle), w: reach + 2 }] : []),
        item('knob', place, { index, size, value: 'below' }),
      ];
    },
  };
}

/** For a low row. The value is beside it, or above it where it has an input and width is short. */
export function flat({ index, text, follows, value, inputs }: Knob, tight: boolean): Cell {
  if (inputs.length === 0)
    return {
      w: 26 + Math.max(value, labelWidth(text)),
      h: 26,
      place: (box) => [item('knob', box, { index, size: 24, value: 'beside', text, follows })],
    };
  const left = inputs.length * JACK + 1;
  return {
    w: tight ? left + value : Math.max(left + 19 + value, labelWidth(text) + 1),
    h: LABEL + 17,
    place: (box) => {
      const [x, w] = [box.x + left, box.w - left];
      return [
        ...(tight
          ? label(text, { ...box, w: JACK })
          : label(text, { ...box, x: box.x + 1, w: box.w - 1 }, { start: true })),
        ...inputs.map((input, i) => jack(box.x + i * JACK, box.y + LABEL + 1, input)),
        tie(x - 1, box.y + LABEL + 9),
        tight
          ? item('knob', { ...box, x, w }, { index, size: 17, value: 'above' })
          : item('knob', { x, y: box.y + LABEL, w, h: 17 }, { index, size: 17, value: 'beside' }),
      ];
    },
  };
}

/** Dragging a value, or a morph range. */
import { clamp } from '../core/util';
import { dragKey } from '../ui/intents';
import { follow } from '../ui/pointer';
import { Preference } from '../ui/preference';
import { endValue, holdValue } from './readout';
import { sliderStroke } from './strokes';
import type { Target } from './target';

export const knobDrag = new Preference('knob-drag', ['straight', 'circular', 'vertical', 'horizontal']);

/** What is left of a movement while Shift is held. */
const FINE = 0.15;
/** From one end of a dial to the other. */
const SWEEP = 1.5 * Math.PI;
/** So close to the centre, a pixel would swing the angle right round. */
const HUB = 4;

/** Gives the value after a move, from the one before it. */
type Gauge = (value: number, event: PointerEvent, dx: number, dy: number) => number;

function straight(target: Target): Gauge {
  const way = target.control === 'slider' ? 'vertical' : knobDrag.value;
  const span = target.span[1] - target.span[0];
  const perPixel = Math.min(span / (target.control === 'slider' ? 110 : 190), 1.2) + (span < 32 ? 0.04 : 0);
  let last = 0;
  return (value, event, dx, dy) => {
    const travelled = (way === 'vertical' ? 0 : dx) - (way === 'horizontal' ? 0 : dy);
    const by = (travelled - last) * perPixel * (event.shiftKey ? FINE : 1);
    last = travelled;
    return value + by;
  };
}

/** The needle points at the pointer. Once Shift has slowed it, it keeps its distance, so that it does not jump. */
function circular(start: PointerEvent, dial: DOMRect, max: number, zero: number): Gauge {
  const offset = (event: PointerEvent): [number, number] => [
    event.clientX - dial.left - dial.width / 2,
    dial.top + dial.height / 2 - event.clientY,
  ];
  let last = Math.atan2(...offset(start));
  let lags = false;
  return (value, event) => {
    if (Math.hypot(...offset(event)) < HUB) return value;
    const angle = Math.atan2(...offset(event));
    const turned = Math.atan2(Math.sin(angle - last), Math.cos(angle - last));
    last = angle;
    lags ||= event.shiftKey;
    if (lags) return value + (turned / SWEEP) * max * (event.shiftKey ? FINE : 1);
    return clamp(angle / SWEEP + 0.5, 0, 1) * max - zero;
  };
}

/** Calls `tap` if the pointer is let go where it was pressed. */
export function turn(start: PointerEvent, target: Target, morphing: boolean, tap?: () => void): void {
  const drag = dragKey();
  const first = morphing ? (target.morph?.range ?? 0) : target.value;
  const [low, high] = morphing ? [-target.max, target.max] : target.span;
  const dial = knobDrag.value === 'circular' && target.control === 'knob' ? target.scale : undefined;
  const gauge = dial ? circular(start, dial, target.max, morphing ? target.value : 0) : straight(target);
  const draws = morphing ? undefined : sliderStroke(start, target, drag);
  let [exact, sent, hasMoved] = [first, first, false];
  follow(start, {
    move: (event, dx, dy) => {
      hasMoved = true;
      if (draws?.(event)) return;
      holdValue(target.node, morphing);
      // A step outside a zoomed slider's span walks into it, and does not jump.
      exact = clamp(gauge(exact, event, dx, dy), Math.min(low, first), Math.max(high, first));
      if (Math.round(exact) === sent) return;
      sent = Math.round(exact);
      if (morphing) target.dragMorphTo(sent, drag);
      else target.dragTo(sent, drag);
    },
    end: (_, moved) => {
      if (!moved) tap?.();
    },
    cancel: () => {
      if (hasMoved) target.cancel(drag);
    },
    done: () => {
      if (hasMoved) endValue();
    },
  });
}

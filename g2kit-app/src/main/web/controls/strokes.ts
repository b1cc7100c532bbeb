/** Drawing across a row of a sequencer. All of a stroke has one drag key, and so is one step of undo. */
import { clamp } from '../core/util';
import { dragKey } from '../ui/intents';
import type { Point } from '../ui/menu';
import { follow, within } from '../ui/pointer';
import { holdValue } from './readout';
import { Target } from './target';

interface Cell {
  target: Target;
  box: DOMRect;
  sent: number;
}

function cells(pressed: Target, isInRow: (other: Target) => boolean): Cell[] {
  return [...(within(pressed.node, '.module')?.querySelectorAll(`[data-control=${pressed.control}]`) ?? [])]
    .flatMap((node) => Target.at(node) ?? [])
    .filter(isInRow)
    .map((target) => ({ target, box: target.scale ?? target.node.getBoundingClientRect(), sent: target.value }));
}

const holds = ({ box }: Cell, at: Point): boolean => at.clientX >= box.left && at.clientX <= box.right;

/** Sets each cell along a line by the height of the line there, so that a fast pointer skips none. */
function draw(row: Cell[], from: Point, to: Point, drag: string, valueAt: (cell: Cell, y: number) => number): void {
  const [left, right] = [Math.min(from.clientX, to.clientX), Math.max(from.clientX, to.clientX)];
  for (const cell of row.filter(({ box }) => box.right >= left && box.left <= right)) {
    const middle = clamp(cell.box.left + cell.box.width / 2, left, right);
    const share = holds(cell, to) ? 1 : (middle - from.clientX) / (to.clientX - from.clientX);
    const value = valueAt(cell, from.clientY + share * (to.clientY - from.clientY));
    if (value !== cell.sent) cell.target.dragTo(value, drag);
    cell.sent = value;
  }
}

function sliderValue({ target, box }: Cell, y: number): number {
  const [low, high] = target.span;
  return Math.round(low + (high - low) * clamp((box.bottom - y) / box.height, 0, 1));
}

/**
 * Watches the drag of a slider, and takes it over once it goes along the row. The result is for each move, and says
 * whether it has done so.
 */
export function sliderStroke(
  start: PointerEvent,
  pressed: Target,
  drag: string,
): ((event: PointerEvent) => boolean) | undefined {
  const name = pressed.node.dataset.row;
  const row = name === undefined ? [] : cells(pressed, (other) => other.node.dataset.row === name);
  const own = row.find((cell) => cell.target.node === pressed.node);
  if (!own) return undefined;
  const { width, top, bottom } = own.box;
  let last: Point | undefined;
  let isPulled = false;

  /** A hand that pulls one slider drifts a little, so after that only a long way along the row counts. */
  const beginning = (event: PointerEvent): Point | undefined => {
    const [across, down] = [Math.abs(event.clientX - start.clientX), Math.abs(event.clientY - start.clientY)];
    isPulled ||= down > 1.5 * width && down > 2 * across;
    if (event.shiftKey || holds(own, event)) return undefined;
    if (!isPulled) return across > 0.8 * width ? start : undefined;
    const isAlong = across > 2.5 * width && event.clientY > top - width && event.clientY < bottom + width;
    return isAlong ? { clientX: start.clientX, clientY: event.clientY } : undefined;
  };
  return (event) => {
    const from = last ?? beginning(event);
    if (!from) return false;
    // Until now the slider was dragged by itself, to a value that the stroke does not know.
    if (!last) own.sent = NaN;
    draw(row, from, event, drag, sliderValue);
    holdValue((row.find((cell) => holds(cell, event)) ?? own).target.node);
    last = event;
    return true;
  };
}

/** The step buttons of one row are named alike, but for their numbers. */
function buttonRow(pressed: Target): Cell[] {
  const stem = (target: Target): string | undefined =>
    /^(.*(?:Step|Event))\d+$/.exec(target.paramType?.name ?? '')?.[1];
  const own = pressed.isOnSequencer ? stem(pressed) : undefined;
  return own === undefined ? [] : cells(pressed, (other) => stem(other) === own);
}

/** The buttons that a drag crosses get the state that a click gives the first. Without a stroke it is a click. */
export function paintButtons(start: PointerEvent, pressed: Target, click: () => void): void {
  const [row, drag, value] = [buttonRow(pressed), dragKey(), pressed.value > 0 ? 0 : 1];
  const own = row.find((cell) => cell.target.node === pressed.node);
  let last: Point | undefined;
  follow(start, {
    move: (event) => {
      if (!own || (!last && holds(own, event))) return;
      draw(row, last ?? start, event, drag, () => value);
      last = event;
    },
    end: (event) => {
      if (!last && pressed.node.contains(event.target as Element)) click();
    },
    cancel: () => {
      if (last) pressed.cancel(drag);
    },
  });
}

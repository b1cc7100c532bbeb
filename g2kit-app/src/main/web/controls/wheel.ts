/** Telling a wheel that turns a control from one that scrolls. Whatever is in doubt scrolls. */
import type { Point } from '../ui/menu';
import { isDragging, type Node, within } from '../ui/pointer';
import { Preference } from '../ui/preference';
import { flashValue } from './readout';
import { PAUSE_MILLIS, Target } from './target';

export const wheelTurns = new Preference('wheel-turns', ['pointed', 'clicked']);

/** Whoever has scrolled this recently, or this close by, is probably still at it. */
const STILL_SCROLLING = { millis: 1500, pixels: 12 };
/** A mouse's wheel goes at least this far in a notch, while a trackpad begins gently. */
const NOTCH = 40;

/** The control that the user has brought the pointer to since the last scroll. One that slid there is not. */
let aim: { node: Node; isPressed: boolean } | undefined;
let pointer: Point = { clientX: -1, clientY: -1 };
let scrolled = { at: -Infinity, clientX: -1, clientY: -1 };
let turned = { node: null as unknown, at: -Infinity, notches: 0 };

const controlAt = (where: EventTarget | null): Node | null => within(where, '[data-control]');

function onMove(event: PointerEvent): void {
  const node = controlAt(event.target);
  if (node !== aim?.node && !isDragging()) {
    const hasEntered = node && node !== controlAt(document.elementFromPoint(pointer.clientX, pointer.clientY));
    aim = hasEntered ? { node, isPressed: false } : undefined;
  }
  pointer = event;
}

function beginsTurn(event: WheelEvent, node: Node): boolean {
  const since = event.timeStamp - scrolled.at;
  if (aim?.node !== node || since < PAUSE_MILLIS) return false;
  const distance = Math.hypot(event.clientX - scrolled.clientX, event.clientY - scrolled.clientY);
  if (!aim.isPressed && (since < STILL_SCROLLING.millis || distance < STILL_SCROLLING.pixels)) return false;
  // With Shift a wheel scrolls sideways, so that makes it fine only on a control that was clicked.
  if (node === document.activeElement) return event.shiftKey || Math.abs(event.deltaY) > Math.abs(event.deltaX);
  const isNotch = event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL || Math.abs(event.deltaY) >= NOTCH;
  return wheelTurns.value === 'pointed' && isNotch && event.deltaX === 0 && !event.shiftKey;
}

function onWheel(event: WheelEvent): void {
  // Some trackpads report that the fingers have landed.
  if (event.deltaX === 0 && event.deltaY === 0) return;
  const target = event.ctrlKey || event.metaKey || isDragging() ? undefined : Target.at(event.target);
  const isUnderWay = event.timeStamp - turned.at < PAUSE_MILLIS;
  pointer = event;
  // The inertia of a turn must not pass to the next control either.
  if (!target?.turns || !(isUnderWay ? turned.node === target.node : beginsTurn(event, target.node))) {
    scrolled = { at: event.timeStamp, clientX: event.clientX, clientY: event.clientY };
    turned.at = -Infinity;
    aim = undefined;
    return;
  }
  event.preventDefault();
  const delta = event.deltaY || (event.shiftKey ? event.deltaX : 0);
  const more = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? delta / NOTCH : Math.sign(delta);
  const notches = (turned.node === target.node ? turned.notches : 0) - more;
  turned = { node: target.node, at: event.timeStamp, notches: Math.abs(notches) < 1 ? notches : 0 };
  if (Math.abs(notches) < 1) return;
  const isFine = event.shiftKey || target.span[1] - target.span[0] < 64;
  target.roll(Math.sign(notches) * (isFine ? 1 : 3), target.burstKey());
  flashValue(target.node);
}

export function installWheel(): void {
  addEventListener('pointermove', onMove);
  addEventListener('pointerdown', (event) => {
    const node = controlAt(event.target);
    aim = node ? { node, isPressed: true } : undefined;
  });
  addEventListener('wheel', onWheel, { passive: false });
}

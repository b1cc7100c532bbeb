/** Zooming the patch, and not the page, with two fingers, a trackpad or Ctrl and the wheel. */
import type { CanvasArea } from '../core/areas';
import { ui } from '../core/store';
import { clamp } from '../core/util';
import type { Point } from '../ui/menu';
import { cancelDrags, within } from '../ui/pointer';
import type { Spot } from './cables';
import { areaOf, CONTROLS, onSheet, TITLE, zoomAround, zoomTo } from './view';

/** A finger that comes later than this to one that holds something is a second hand at work, and no pinch. */
const TOGETHER_MILLIS = 300;

/** Safari's own event for a pinch. */
interface GestureEvent extends Event, Point {
  scale: number;
}

let pinch: { area: CanvasArea; spot: Spot; zoom: number; distance: number } | undefined;
let [fingersDown, firstTouchAt] = [0, 0];
let zoomBeforeGesture = 1;

const fingersOf = (event: TouchEvent): Touch[] => [...event.touches].filter((touch) => within(touch.target, 'main'));
const distance = (a: Point, b: Point): number => Math.max(1, Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY));
const between = (a: Point, b: Point): Point => ({
  clientX: (a.clientX + b.clientX) / 2,
  clientY: (a.clientY + b.clientY) / 2,
});

function onTouch(event: TouchEvent): void {
  const fingers = fingersOf(event);
  const [a, b] = fingers;
  const earlier = fingers.filter(
    (one) => ![...event.changedTouches].some((each) => each.identifier === one.identifier),
  );
  const isBusy = earlier.some((touch) => within(touch.target, `${CONTROLS}, ${TITLE}, [data-jack]`));
  const wasPinching = pinch !== undefined;
  pinch = undefined;
  fingersDown = fingers.length;
  if (earlier.length === 0) firstTouchAt = event.timeStamp;
  if (!a || !b) return;
  if (!wasPinching && (event.type !== 'touchstart' || (isBusy && event.timeStamp - firstTouchAt > TOGETHER_MILLIS)))
    return;
  if (event.cancelable) event.preventDefault();
  cancelDrags((start) => within(start.target, 'main') !== null);
  const area = areaOf(a.target) ?? areaOf(b.target) ?? ui.area;
  pinch = { area, spot: onSheet(area, between(a, b)), zoom: ui.zoom, distance: distance(a, b) };
}

function onTouchMove(event: TouchEvent): void {
  const [a, b] = fingersOf(event);
  if (!pinch || !a || !b) return;
  if (event.cancelable) event.preventDefault();
  zoomAround((pinch.zoom * distance(a, b)) / pinch.distance, pinch.area, pinch.spot, between(a, b));
}

/** On a tablet these come as well as the touches, which then do the zooming. */
function onGesture(event: GestureEvent): void {
  event.preventDefault();
  if (event.type === 'gesturestart') zoomBeforeGesture = ui.zoom;
  else if (fingersDown === 0) zoomTo(zoomBeforeGesture * event.scale, areaOf(event.target), event);
}

function onWheel(event: WheelEvent): void {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  zoomTo(ui.zoom * Math.exp(-clamp(event.deltaY, -30, 30) / 200), areaOf(event.target), event);
}

const active = (handleEvent: (event: never) => void): object => ({ passive: false, handleEvent });

/** Listeners for the element around both areas. */
export const zooming = {
  touch: active(onTouch),
  touchMove: active(onTouchMove),
  gesture: active(onGesture),
  wheel: active(onWheel),
};

/** Turning and pressing controls with a pointer or a wheel. */
import { morphName, ui, update } from '../core/store';
import { clamp } from '../core/util';
import { announce } from '../ui/dialogs';
import { act, dragKey } from '../ui/intents';
import { below, menu } from '../ui/menu';
import { carry, follow, within } from '../ui/pointer';
import { dropOnKnob } from './knobs';
import { paramMenu } from './menu';
import { Target } from './target';

const IS_MAC = navigator.userAgent.includes('Mac');
const PAUSE = 400;

let burst = { node: null as unknown, key: '', at: 0 };
let scrolledAt = -PAUSE;

/** Steps of one control that follow each other closely are one step of undo. */
export function burstKey(target: Target): string {
  const continues = burst.node === target.node && performance.now() - burst.at < PAUSE;
  burst = { node: target.node, key: continues ? burst.key : dragKey(), at: performance.now() };
  return burst.key;
}

/** What a click, or Enter, does. */
export function activate(target: Target): void {
  if (target.control === 'radio') target.set(Number(target.node.dataset.option));
  else if (target.max === 1) target.set(target.value > 0 ? 0 : 1);
  else if (target.options.length > 0 && /selector|step/.test(target.control)) {
    menu(
      below(target.node),
      target.options.map((label, value) => ({
        label,
        checked: value === target.value,
        run: () => {
          target.set(value);
        },
      })),
    );
  } else target.type();
}

function turn(start: PointerEvent, target: Target, morphing: boolean): void {
  const drag = dragKey();
  const [min, first] = morphing ? [-target.max, target.morphRange] : [0, target.value];
  const perPixel = Math.min(target.max / (target.control === 'slider' ? 110 : 190), 1.2) + (target.max < 32 ? 0.04 : 0);
  let [exact, sent, travelled] = [first, first, 0];
  follow(start, {
    move: (event, dx, dy) => {
      exact = clamp(exact + (dx - dy - travelled) * perPixel * (event.shiftKey ? 0.15 : 1), min, target.max);
      travelled = dx - dy;
      if (Math.round(exact) === sent) return;
      sent = Math.round(exact);
      if (morphing) {
        target.dragMorphTo(sent, drag);
        announce(`${morphName(ui.morphGroup)} morph: ${sent}`);
      } else target.dragTo(sent, drag);
    },
    end: (event, moved) => {
      if (moved || morphing || /knob|slider/.test(target.control)) return;
      const box = target.node.getBoundingClientRect();
      if (target.control === 'step' && event.clientX > box.right - box.height)
        void target.step(event.clientY < box.top + box.height / 2 ? 1 : -1);
      else if (target.control === 'selector' || target.options.length > 0) activate(target);
    },
  });
}

function onPress(event: PointerEvent): void {
  const target = Target.at(event.target);
  if (!target || event.button !== 0) return;
  target.node.focus({ preventScroll: true });
  if (target.isOwnParam) {
    if (within(target.node, '.module')) act({ do: 'selectParam', ...target.address });
    if (IS_MAC ? event.metaKey : event.altKey) {
      carry(event, target.node.getAttribute('aria-label') ?? '', (end) => {
        dropOnKnob(end, target.address);
      });
      return;
    }
  }
  const morphing = target.isOwnParam && (IS_MAC ? event.altKey : event.ctrlKey);
  if (target.turns || morphing) turn(event, target, morphing);
  else if (target.control === 'momentary') {
    target.press(true);
    follow(event, {
      done: () => {
        target.press(false);
      },
    });
  } else
    follow(event, {
      end: (end) => {
        if (target.node.contains(end.target as Element)) activate(target);
      },
    });
}

let wheeled = 0;

/** A control that passes under the pointer while the canvas scrolls is left alone. */
function onWheel(event: WheelEvent): void {
  const target = Target.at(event.target);
  if (!target?.turns || event.ctrlKey || event.timeStamp - scrolledAt < PAUSE) {
    scrolledAt = event.timeStamp;
    return;
  }
  event.preventDefault();
  // With Shift, browsers report the wheel as horizontal.
  wheeled -= event.deltaMode === 0 ? (event.deltaY || event.deltaX) / 40 : Math.sign(event.deltaY || event.deltaX);
  if (Math.abs(wheeled) < 1) return;
  target.roll(Math.sign(wheeled) * (event.shiftKey || target.max < 64 ? 1 : 3), burstKey(target));
  wheeled = 0;
}

export function installControls(): void {
  addEventListener('pointerdown', onPress);
  addEventListener('wheel', onWheel, { passive: false });
  addEventListener('dblclick', (event) => {
    const target = Target.at(event.target);
    if (target?.turns && (/knob|slider/.test(target.control) || target.options.length === 0)) target.type();
  });
  addEventListener('contextmenu', (event) => {
    const target = Target.at(event.target);
    if (!target) return;
    event.preventDefault();
    menu(event, paramMenu(target));
  });
  addEventListener('focusin', (event) => {
    const target = Target.at(event.target);
    if (target?.isOwnParam) update({ param: target.ref });
  });
}

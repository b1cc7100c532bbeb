/** What a pointer does to a control. */
import { update } from '../core/store';
import { Hint } from '../ui/hint';
import { act } from '../ui/intents';
import { below, menu } from '../ui/menu';
import { carry, follow, IS_MAC, within } from '../ui/pointer';
import { dropOnKnob } from './knobs';
import { paramMenu } from './menu';
import { flashValue, installReadout, offerSteps, stepAt } from './readout';
import { paintButtons } from './strokes';
import { Target } from './target';
import { turn } from './turning';
import { installWheel } from './wheel';

const refusal = new Hint();

export const noMorph = (target: Target): string => `${target.name} takes no morph.`;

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

/** A press on something that turns, with no drag after it. */
function tap(event: PointerEvent, target: Target): void {
  const by = stepAt(event);
  const box = target.node.getBoundingClientRect();
  if (by) void target.step(by, target.burstKey());
  else if (/knob|slider/.test(target.control)) {
    if (event.pointerType === 'touch') offerSteps(target.node, true);
    else flashValue(target.node);
  } else if (target.control === 'step' && event.clientX > box.right - box.height)
    void target.step(event.clientY < box.top + box.height / 2 ? 1 : -1);
  else if (target.control === 'selector' || target.options.length > 0) activate(target);
}

function dragMorph(start: PointerEvent, target: Target): void {
  if (target.takesMorph) {
    turn(start, target, true);
    return;
  }
  refusal.say(noMorph(target));
  follow(start, {
    done: () => {
      refusal.say('');
    },
  });
}

function onPress(event: PointerEvent): void {
  const target = Target.at(event.target);
  if (!target || event.button !== 0) return;
  target.node.focus({ preventScroll: true });
  if (target.isOwnParam && within(target.node, '.module')) act({ do: 'selectParam', ...target.address });
  if (target.isOwnParam && (IS_MAC ? event.metaKey : event.altKey))
    carry(event, target.name, (end) => {
      dropOnKnob(end, target.address);
    });
  else if (target.isOwnParam && (IS_MAC ? event.altKey : event.ctrlKey)) dragMorph(event, target);
  else if (target.turns)
    turn(event, target, false, () => {
      tap(event, target);
    });
  else if (target.control === 'momentary' && target.isOnSequencer)
    // Clear and Random rewrite the steps, so they wait until the press cannot become a pinch.
    follow(event, {
      end: (release) => {
        if (!target.node.contains(release.target as Element)) return;
        target.press(true);
        target.press(false);
      },
    });
  else if (target.control === 'momentary') {
    target.press(true);
    follow(event, {
      done: () => {
        target.press(false);
      },
    });
  } else
    paintButtons(event, target, () => {
      activate(target);
    });
}

export function installControls(): void {
  installWheel();
  installReadout();
  addEventListener('pointerdown', onPress);
  addEventListener('dblclick', (event) => {
    const target = stepAt(event) ? undefined : Target.at(event.target);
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

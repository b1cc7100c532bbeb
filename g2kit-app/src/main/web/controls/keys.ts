/** The keys of the control that has the focus. */
import { ui } from '../core/store';
import { act } from '../ui/intents';
import { activate, burstKey } from './gestures';
import { Target } from './target';

const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

export function onControlKey(keys: string, event: KeyboardEvent): boolean {
  const target = Target.at(event.target);
  if (!target) return false;
  const step = STEPS[keys];
  const morphStep = STEPS[keys.replace(/^Ctrl\+/, '')];
  if (keys === 'Enter' || (keys === 'Space' && !target.turns)) {
    if (event.repeat) return true;
    if (target.control === 'momentary') {
      target.press(true);
      target.press(false);
    } else activate(target);
  } else if (target.control === 'momentary') return false;
  else if (step) void target.step(step, burstKey(target));
  else if (morphStep && target.isOwnParam)
    act({
      do: 'stepMorphRange',
      ...target.address,
      group: ui.morphGroup,
      by: morphStep,
      linked: target.linked,
      drag: burstKey(target),
    });
  else if (keys === 'Home' || keys === 'End') target.set(keys === 'Home' ? 0 : target.max);
  else if (keys === '0') target.reset();
  else return false;
  return true;
}

/** The keys of the control that has the focus. */
import { ui } from '../core/store';
import { toast } from '../ui/dialogs';
import { act } from '../ui/intents';
import { activate, noMorph } from './gestures';
import { flashValue } from './readout';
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
    return true;
  }
  const morphing = !step && morphStep !== undefined && target.isOwnParam;
  if (target.control === 'momentary') return false;
  if (morphing && !target.takesMorph) {
    toast(noMorph(target));
    return true;
  }
  if (step) void target.step(step, target.burstKey());
  else if (morphing)
    act({
      do: 'stepMorphRange',
      ...target.address,
      group: ui.morphGroup,
      by: morphStep,
      linked: target.linked,
      drag: target.burstKey(),
    });
  else if (keys === 'Home' || keys === 'End') target.set(keys === 'Home' ? 0 : target.max);
  else if (keys === '0') target.reset();
  else return false;
  if (target.turns || morphing) flashValue(target.node, morphing);
  return true;
}

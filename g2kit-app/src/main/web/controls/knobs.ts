/** Putting a param on a knob of the parameter pages that are on show. */
import { parts } from '../core/store';
import { act } from '../ui/intents';
import { under } from '../ui/pointer';
import type { ParamAddress } from './target';

export function assignKnob(address: ParamAddress, knob: number): void {
  act({ do: 'assignKnob', ...address, knob, global: parts.performance.globalPages });
}

export function dropOnKnob(event: PointerEvent, address: ParamAddress): void {
  const knob = under(event, '[data-knob]')?.dataset.knob;
  if (knob) assignKnob(address, Number(knob));
}

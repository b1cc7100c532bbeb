/** The performance: its clock, and how the four slots are played. */
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { RangeEnd, SlotSwitch, SlotView } from '../core/protocol';
import { here, limits, parts, slot } from '../core/store';
import { clamp } from '../core/util';
import { button, check, nameField, number, select } from '../ui/fields';
import { save } from '../ui/files';
import { act, dragKey, sends } from '../ui/intents';
import { follow } from '../ui/pointer';
import { piano } from './piano';

/** Moves the nearer end of the range. */
function dragRange(start: PointerEvent, info: SlotView): void {
  const box = (start.currentTarget as Element).getBoundingClientRect();
  const noteAt = (event: PointerEvent): number =>
    clamp(Math.floor(((event.clientX - box.left) / box.width) * 128), 0, 127);
  const end = noteAt(start) <= (info.low + info.high) / 2 ? 'low' : 'high';
  const [patch, drag] = [here(), dragKey()];
  const move = (event: PointerEvent): void => {
    act({ do: 'moveRangeEnd', slot: info.slot, end, note: noteAt(event), drag });
  };
  move(start);
  follow(start, {
    move,
    cancel: sends({ do: 'cancelDrag', patch, drag }),
  });
}

function slotRow(info: SlotView): TemplateResult {
  const switches =
    (which: SlotSwitch) =>
    (on: boolean): void => {
      act({ do: 'switchSlot', slot: info.slot, which, on });
    };
  const moves =
    (end: RangeEnd) =>
    (note: number): void => {
      act({ do: 'moveRangeEnd', slot: info.slot, end, note });
    };
  const name = `Slot ${info.slot}`;
  return html`<span class="name"><b>${info.slot}</b> ${info.name}</span>
    ${check('On', info.enabled, switches('enabled'), `${name} on`)}
    ${check('Keyboard', info.keyboard, switches('keyboard'), `${name} keyboard`)}
    ${check('Hold', info.hold, switches('hold'), `${name} hold`)}
    ${guard([info], () => [
      select('', parts.catalog.notes, info.low, moves('low'), { name: `${name} lowest key` }),
      select('', parts.catalog.notes, info.high, moves('high'), { name: `${name} highest key` }),
    ])}
    <div
      class="span"
      data-range=${info.slot}
      @pointerdown=${(event: PointerEvent) => {
        dragRange(event, info);
      }}
    >
      <i style="left:${info.low / 1.28}%;width:${(info.high - info.low + 1) / 1.28}%"></i>
    </div>`;
}

export function performance(): TemplateResult {
  const { name, tempo, running, keyRanges, slots } = parts.performance;
  const isInRange = (note: number): boolean => keyRanges && note >= slot().low && note <= slot().high;
  return html`<div class="row wrap end">
      ${select('Mode', ['Patch', 'Performance'], parts.settings.values.performance_mode?.value ?? 0, (value) => {
        act({ do: 'changeSetting', setting: 'performance_mode', value });
      })}
      ${nameField(
        'Name',
        name,
        (text) => {
          act({ do: 'renamePerformance', patch: here(), name: text });
        },
        'Performance name',
      )}
      ${number('Tempo', tempo, limits().minTempo, limits().maxTempo, (value) => {
        act({ do: 'setTempo', patch: here(), tempo: value });
      })}
      ${check('Clock runs', running, sends({ do: 'toggleClock' }))}
      ${check('Use key ranges', keyRanges, (on) => {
        act({ do: 'useKeyRanges', patch: here(), on });
      })}
      <span class="grow"></span>${button('Save performance', () => {
        void save('performance');
      })}
    </div>
    <div class="ranges ${keyRanges ? '' : 'unused'}">
      ${slots.map(slotRow)}
      <div class="keys">${guard([parts.performance], () => piano(0, 128, isInRange))}</div>
    </div>`;
}

/** The performance: its clock, and how the four slots are played. */
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { SlotInfo } from '../model';
import { follow } from '../pointer';
import { button, check, nameField, number, select } from '../shell/fields';
import { save } from '../shell/files';
import { act, dragKey, type Intent } from '../socket';
import { clamp, parts, slot } from '../store';
import { piano } from './piano';

/** Moves the nearer end of the range. */
function dragRange(start: PointerEvent, info: SlotInfo): void {
  const box = (start.currentTarget as Element).getBoundingClientRect();
  const noteAt = (event: PointerEvent): number => clamp(Math.floor(((event.clientX - box.left) / box.width) * 128), 0, 127);
  const end = noteAt(start) <= (info.low + info.high) / 2 ? 'low' : 'high';
  const drag = dragKey();
  const move = (event: PointerEvent): void => { act('slotSettings', { slot: info.slot, [end]: noteAt(event), drag }); };
  move(start);
  follow(start, { move });
}

function slotRow(info: SlotInfo): TemplateResult {
  const set = (change: Intent): void => { act('slotSettings', { slot: info.slot, ...change }); };
  const name = `Slot ${info.slot}`;
  return html`<span class="name"><b>${info.slot}</b> ${info.name}</span>
    ${check('On', info.enabled, (enabled) => { set({ enabled }); }, `${name} on`)}
    ${check('Keyboard', info.keyboard, (keyboard) => { set({ keyboard }); }, `${name} keyboard`)}
    ${check('Hold', info.hold, (hold) => { set({ hold }); }, `${name} hold`)}
    ${select('', parts.catalog.notes, info.low, (low) => { set({ low }); }, { name: `${name} lowest key` })}
    ${select('', parts.catalog.notes, info.high, (high) => { set({ high }); }, { name: `${name} highest key` })}
    <div class="span" data-range=${info.slot} @pointerdown=${(event: PointerEvent) => { dragRange(event, info); }}><i style="left:${info.low / 1.28}%;width:${(info.high - info.low + 1) / 1.28}%"></i></div>`;
}

export function performance(): TemplateResult {
  const { name, tempo, running, keyRanges, slots } = parts.performance;
  return html`<div class="row wrap end">
      ${select('Mode', ['Patch', 'Performance'], parts.settings.values.PERFORMANCE_MODE?.value ?? 0, (value) => { act('setting', { setting: 'PERFORMANCE_MODE', value }); })}
      ${nameField('Name', name, (text) => { act('renamePerformance', { name: text }); }, 'Performance name')}
      ${number('Tempo', tempo, 30, 240, (value) => { act('performance', { tempo: value }); })}
      ${check('Clock runs', running, () => { act('run'); })}
      ${check('Use key ranges', keyRanges, (on) => { act('performance', { keyRanges: on }); })}
      <span class="grow"></span>${button('Save performance', () => { void save(true, false); })}</div>
    ${guard([parts.performance], () => html`<div class="ranges ${keyRanges ? '' : 'unused'}">${slots.map(slotRow)}
      <div class="keys">${piano(0, 128, (note) => keyRanges && note >= slot().low && note <= slot().high)}</div></div>`)}`;
}

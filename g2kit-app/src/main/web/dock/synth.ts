/** The settings of the instrument itself. */
import { html, type TemplateResult } from 'lit';
import { SLOTS } from '../model';
import { check, group, nameField, number, select } from '../shell/fields';
import { act } from '../socket';
import { need, parts, range } from '../store';

const SIXTEEN = range(16, 1).map(String);
const ORDERS = ['By place', 'By name', 'By category'];

const own = (setting: string): { value: number; min: number; max: number } => need(parts.settings.values[setting]);
const setter = (setting: string) => (value: number | boolean): void => { act('setting', { setting, value: Number(value) }); };
const flag = (label: string, setting: string): TemplateResult => check(label, own(setting).value > 0, setter(setting));
const list = (label: string, setting: string, options: string[]): TemplateResult => select(label, options, own(setting).value, setter(setting), { first: own(setting).min });
const amount = (label: string, setting: string): TemplateResult => number(label, own(setting).value, own(setting).min, own(setting).max, setter(setting));
const stacked = (...checks: TemplateResult[]): TemplateResult => html`<div>${checks}</div>`;

export function synthSettings(): TemplateResult {
  const { choices, name, model } = parts.synth;
  return html`<div class="flow">
    ${group(model,
      select('Connected to', choices, choices.indexOf(name), (index) => { act('useSynth', { name: choices[index] }); }),
      nameField('Synth name', parts.settings.name, (text) => { act('setting', { name: text }); }),
      stacked(flag('Memory protect', 'MEMORY_PROTECT'), flag('Local on', 'LOCAL_ON')))}
    ${group('MIDI channels', SLOTS.map((slot) => list(`Slot ${slot}`, `CHANNEL_${slot}`, [...SIXTEEN, 'Off'])), list('Global', 'GLOBAL_CHANNEL', [...SIXTEEN, 'Off']), list('SysEx ID', 'SYSEX_ID', [...SIXTEEN, 'All']))}
    ${group('MIDI',
      stacked(flag('Send program changes', 'SEND_PROGRAM_CHANGE'), flag('Receive program changes', 'RECEIVE_PROGRAM_CHANGE')),
      stacked(flag('Send controllers', 'SEND_CONTROLLERS'), flag('Receive controllers', 'RECEIVE_CONTROLLERS')),
      stacked(flag('Send clock', 'SEND_CLOCK'), flag('Ignore external clock', 'IGNORE_EXTERNAL_CLOCK')))}
    ${group('Tuning', amount('Semitones', 'TUNE_SEMITONES'), amount('Cents', 'TUNE_CENTS'), amount('Octaves', 'GLOBAL_OCTAVE_SHIFT'), flag('Global octave shift', 'GLOBAL_OCTAVE_SHIFT_ON'))}
    ${group('Pedals', list('Sustain at rest', 'PEDAL_POLARITY', ['Open', 'Closed']), list('Control gain', 'PEDAL_GAIN', range(33).map((n) => `×${(1 + n / 64).toFixed(2)}`)))}
    ${group('Order on the panel', list('Patches', 'PATCH_SORT', ORDERS), list('Performances', 'PERFORMANCE_SORT', ORDERS))}
  </div>`;
}

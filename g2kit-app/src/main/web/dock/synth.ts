/** The settings of the instrument itself. */
import { html, type TemplateResult } from 'lit';
import type { Setting, SettingView, Slot } from '../core/protocol';
import { parts } from '../core/store';
import { need, range } from '../core/util';
import { check, group, nameField, number, select } from '../ui/fields';
import { act } from '../ui/intents';

const SIXTEEN = range(16, 1).map(String);
const ORDERS = ['By place', 'By name', 'By category'];

const own = (setting: Setting): SettingView => need(parts.settings.values[setting]);
const setter =
  (setting: Setting) =>
  (value: number | boolean): void => {
    act({ do: 'changeSetting', setting, value: Number(value) });
  };
const flag = (label: string, setting: Setting): TemplateResult => check(label, own(setting).value > 0, setter(setting));
const list = (label: string, setting: Setting, options: string[]): TemplateResult =>
  select(label, options, own(setting).value, setter(setting), { first: own(setting).min });
const amount = (label: string, setting: Setting): TemplateResult =>
  number(label, own(setting).value, own(setting).min, own(setting).max, setter(setting));
const stacked = (...checks: TemplateResult[]): TemplateResult => html`<div>${checks}</div>`;

export function synthSettings(): TemplateResult {
  const { choices, name, model } = parts.synth;
  return html`<div class="flow">
    ${group(
      model,
      select('Connected to', choices, choices.indexOf(name), (index) => {
        act({ do: 'useSynth', name: need(choices[index]) });
      }),
      nameField('Synth name', parts.settings.name, (text) => {
        act({ do: 'renameSynth', name: text });
      }),
      stacked(flag('Memory protect', 'memory_protect'), flag('Local on', 'local_on')),
    )}
    ${group(
      'MIDI channels',
      parts.catalog.slots.map((slot) =>
        list(`Slot ${slot}`, `channel_${slot.toLowerCase() as Lowercase<Slot>}`, [...SIXTEEN, 'Off']),
      ),
      list('Global', 'global_channel', [...SIXTEEN, 'Off']),
      list('SysEx ID', 'sysex_id', [...SIXTEEN, 'All']),
    )}
    ${group(
      'MIDI',
      stacked(
        flag('Send program changes', 'send_program_change'),
        flag('Receive program changes', 'receive_program_change'),
      ),
      stacked(flag('Send controllers', 'send_controllers'), flag('Receive controllers', 'receive_controllers')),
      stacked(flag('Send clock', 'send_clock'), flag('Ignore external clock', 'ignore_external_clock')),
    )}
    ${group(
      'Tuning',
      amount('Semitones', 'tune_semitones'),
      amount('Cents', 'tune_cents'),
      amount('Octaves', 'global_octave_shift'),
      flag('Global octave shift', 'global_octave_shift_on'),
    )}
    ${group(
      'Pedals',
      list('Sustain at rest', 'pedal_polarity', ['Open', 'Closed']),
      list(
        'Control gain',
        'pedal_gain',
        range(33).map((n) => `×${(1 + n / 64).toFixed(2)}`),
      ),
    )}
    ${group(
      'Order on the panel',
      list('Patches', 'patch_sort', ORDERS),
      list('Performances', 'performance_sort', ORDERS),
    )}
  </div>`;
}

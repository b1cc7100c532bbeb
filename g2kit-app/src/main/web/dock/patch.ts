/** The patch's settings and notes. */
import { html, nothing, type TemplateResult } from 'lit';
import { button, group, held, select, valueOf } from '../shell/fields';
import { act, here } from '../socket';
import { moduleAt, parts, range, slot } from '../store';
import { setting } from './params';

const MODES = ['poly', 'mono', 'legato'];

function settings(name: string, index: number, labels: string[]): TemplateResult {
  return group(name, labels.map((label, param) => setting(moduleAt('settings', index), param, label, `${name} ${label}`)));
}

function notesLeftOut(): TemplateResult | typeof nothing {
  const end = slot().notesLeftOut;
  return end === '' ? nothing : html`<fieldset class="grow notes"><legend>More notes</legend>
    <label class="field grow"><span>Only the file has room for these</span><textarea aria-label="End of the notes" rows="2" readonly .value=${end}></textarea></label>
    ${button('Drop them', () => { act('dropNotesLeftOut'); })}</fieldset>`;
}

export function patchSettings(): TemplateResult {
  const { voiceMode, voices, category, notes } = parts.patch;
  const target = here();
  return html`<div class="flow">
    ${group('Voices',
      select('Mode', ['Poly', 'Mono', 'Legato'], MODES.indexOf(voiceMode), (mode) => { act('describe', { voiceMode: MODES[mode] }); }, { name: 'Voice mode' }),
      select('Asked for', range(32, 1).map(String), voices, (count) => { act('describe', { voices: count, voiceMode: 'poly' }); }, { first: 1, name: 'Voices asked for' }),
      html`<label class="field"><span>Given</span><output>${slot().given}</output></label>`)}
    ${settings('Volume', 2, ['Level', 'On'])}${settings('Glide', 3, ['Mode', 'Time'])}${settings('Bend', 4, ['On', 'Range'])}
    ${settings('Vibrato', 5, ['Source', 'Depth', 'Rate'])}${settings('Arpeggiator', 6, ['On', 'Rate', 'Direction', 'Octaves'])}
    ${settings('Keys', 7, ['Octave', 'Sustain pedal'])}
    <fieldset class="grow notes"><legend>About</legend>
      ${select('Category', parts.catalog.categories, category, (code) => { act('describe', { category: code }); })}
      <label class="field grow"><span>Notes, up to 1,024 characters</span><textarea aria-label="Notes" rows="2" maxlength="1024" .value=${held(notes.replace(/\r\n?/g, '\n'))}
        @change=${(event: Event) => { act('notes', { ...target, text: valueOf(event) }); }}></textarea></label>
    </fieldset>${notesLeftOut()}</div>`;
}

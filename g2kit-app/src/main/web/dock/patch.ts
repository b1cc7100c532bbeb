/** The patch's settings and notes. */
import { html, nothing, type TemplateResult } from 'lit';
import type { VoiceMode } from '../core/protocol';
import { here, limits, moduleAt, parts, slot } from '../core/store';
import { capitalised, need, range } from '../core/util';
import { button, group, held, select, valueOf } from '../ui/fields';
import { act, sends } from '../ui/intents';
import { setting } from './params';

const MODES: VoiceMode[] = ['poly', 'mono', 'legato'];

function settings(name: string, index: number, labels: string[]): TemplateResult {
  return group(
    name,
    labels.map((label, param) => setting(moduleAt('settings', index), param, label, `${name} ${label}`)),
  );
}

function notesLeftOut(): TemplateResult | typeof nothing {
  const end = slot().notesLeftOut;
  return end === ''
    ? nothing
    : html`<fieldset class="grow notes">
        <legend>More notes</legend>
        <label class="field grow"
          ><span>Only the file has room for these</span
          ><textarea aria-label="End of the notes" rows="2" readonly .value=${end}></textarea>
        </label>
        ${button('Drop them', sends({ do: 'dropNotesLeftOut', patch: here() }))}
      </fieldset>`;
}

export function patchSettings(): TemplateResult {
  const { voiceMode, voices, category, notes } = parts.patch;
  const patch = here();
  const { notesLength } = limits();
  return html`<div class="flow">
    ${group(
      'Voices',
      select(
        'Mode',
        MODES.map(capitalised),
        MODES.indexOf(voiceMode),
        (mode) => {
          act({ do: 'setVoiceMode', patch, mode: need(MODES[mode]) });
        },
        { name: 'Voice mode' },
      ),
      select(
        'Asked for',
        range(limits().voices, 1).map(String),
        voices,
        (count) => {
          act({ do: 'setVoices', patch, voices: count });
        },
        { first: 1, name: 'Voices asked for' },
      ),
      html`<label class="field"><span>Given</span><output>${slot().given}</output></label>`,
    )}
    ${settings('Volume', 2, ['Level', 'On'])} ${settings('Glide', 3, ['Mode', 'Time'])}
    ${settings('Bend', 4, ['On', 'Range'])} ${settings('Vibrato', 5, ['Source', 'Depth', 'Rate'])}
    ${settings('Arpeggiator', 6, ['On', 'Rate', 'Direction', 'Octaves'])}
    ${settings('Keys', 7, ['Octave', 'Sustain pedal'])}
    <fieldset class="grow notes">
      <legend>About</legend>
      ${select('Category', parts.catalog.categories, category, (code) => {
        act({ do: 'setCategory', patch, category: code });
      })}
      <label class="field grow"
        ><span>Notes, up to ${notesLength.toLocaleString('en')} characters</span
        ><textarea
          aria-label="Notes"
          rows="2"
          maxlength=${notesLength}
          .value=${held(notes.replace(/\r\n?/g, '\n'))}
          @change=${(event: Event) => {
            act({ do: 'setNotes', patch, text: valueOf(event) });
          }}
        ></textarea>
      </label>
    </fieldset>
    ${notesLeftOut()}
  </div>`;
}

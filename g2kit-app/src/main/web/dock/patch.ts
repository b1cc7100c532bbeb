/** The patch's settings and notes. */
import { html, nothing, type TemplateResult } from 'lit';
import type { VoiceMode } from '../core/protocol';
import { here, limits, moduleAt, parts, slot } from '../core/store';
import { capitalised, range } from '../core/util';
import { button, group, held, select, valueOf } from '../ui/fields';
import { act, sends } from '../ui/intents';
import { setting } from './params';

/** These take the places of 0 and 1 among the counts. */
const SINGLE: VoiceMode[] = ['legato', 'mono'];

/** A patch may ask for one voice in the poly mode. That is listed last, and only while it does. */
function voiceChoices(): string[] {
  const usual = [...SINGLE.map(capitalised), ...range(limits().voices - 1, 2).map(String)];
  return voiceChoice() < usual.length ? usual : [...usual, '1'];
}

function voiceChoice(): number {
  const { voiceMode, voices } = parts.patch;
  return voiceMode === 'poly' ? (voices > 1 ? voices : SINGLE.length + limits().voices - 1) : SINGLE.indexOf(voiceMode);
}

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
  const { category } = parts.patch;
  const { given, typedNotes } = slot();
  const notes = typedNotes ?? parts.patch.notes;
  const patch = here();
  const { notesLength } = limits();
  return html`<div class="flow">
    ${group(
      'Voices',
      select(
        'Asked for',
        voiceChoices(),
        voiceChoice(),
        (choice) => {
          const mode = SINGLE[choice];
          if (mode) act({ do: 'setVoiceMode', patch, mode });
          else act({ do: 'setVoices', patch, voices: choice });
        },
        { name: 'Voices asked for' },
      ),
      html`<label class="field"><span>Given</span><output class=${given === 0 ? 'over' : ''}>${given}</output></label>`,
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
          @input=${(event: Event) => {
            act({ do: 'typeNotes', patch, text: valueOf(event) });
          }}
          @change=${(event: Event) => {
            act({ do: 'setNotes', patch, text: valueOf(event) });
          }}
        ></textarea>
      </label>
      ${
        typedNotes === undefined
          ? nothing
          : button('Send', sends({ do: 'setNotes', patch, text: typedNotes }), {
              name: 'Send the notes to the synth',
            })
      }
    </fieldset>
    ${notesLeftOut()}
  </div>`;
}

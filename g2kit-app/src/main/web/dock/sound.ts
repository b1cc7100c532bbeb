/** The computer's sound: the engine, the sound card, MIDI keyboards and unsaved recordings. */
import { html, nothing, type TemplateResult } from 'lit';
import type { CardChoice, ListSoundCards } from '../core/protocol';
import { parts, redraw } from '../core/store';
import { fileName } from '../core/util';
import { saveTake } from '../sound/recording';
import { button, check, group, select } from '../ui/fields';
import { act, CachedAnswer, sends } from '../ui/intents';

const RATES = [0, 44100, 48000, 88200, 96000];
const BUFFERS = [0, 128, 256, 512, 1024, 2048, 4096, 8192];
const SWITCHES = {
  virtual: 'Play the virtual G2 on this computer',
  stand_in: 'Play on this computer while the G2 is unplugged',
  real: 'Run a silent model beside the G2, for scopes',
};

const cards = new CachedAnswer<ListSoundCards>();
let looks = 0;

/** What was chosen stays on the list while it is unplugged. */
function choice<Key extends keyof CardChoice>(
  label: string,
  key: Key,
  offered: CardChoice[Key][],
  words: (value: CardChoice[Key], isOffered: boolean) => string,
): TemplateResult {
  const chosen = parts.sound.choice;
  const values = [...new Set([...offered, chosen[key]])];
  const labels = values.map((value) => words(value, offered.includes(value)));
  return select(label, labels, values.indexOf(chosen[key]), (index) => {
    act({ do: 'chooseSoundCards', choice: { ...chosen, [key]: values[index] } });
  });
}

const cardWords = (name: string | undefined, isOffered: boolean): string =>
  name === undefined ? 'None' : name === '' ? "The system's choice" : isOffered ? name : `${name} (not found)`;

function soundCard(): TemplateResult {
  const found = cards.get({ do: 'listSoundCards' }, [looks, parts.sound.problems]);
  return group(
    'Sound card',
    choice('Output', 'output', ['', ...(found?.outputs ?? [])], cardWords),
    choice('Input, for effects', 'input', [undefined, '', ...(found?.inputs ?? [])], cardWords),
    choice('Rate', 'rate', RATES, (rate) => (rate ? `${rate} Hz` : 'Automatic')),
    choice('Buffer', 'buffer', BUFFERS, (frames) => (frames ? `${frames} frames` : 'Automatic')),
    button('Look again', () => {
      looks++;
      redraw();
    }),
  );
}

function midiKeyboards(): TemplateResult {
  const { midiInputs, midiByChannel } = parts.sound;
  return group(
    'MIDI keyboards',
    html`<div>
      ${midiInputs.map(({ name, on, open }) =>
        check(on && !open ? `${name} (another program has it)` : name, on, (wanted) => {
          act({ do: 'useMidiInput', name, on: wanted });
        }),
      )}
      ${midiInputs.length === 0 ? html`<p class="hint">None is plugged in.</p>` : nothing}
    </div>`,
    select('Notes go to', ['The slot on show', 'The slot of their channel'], Number(midiByChannel), (index) => {
      act({ do: 'routeMidi', byChannel: index === 1 });
    }),
  );
}

function unsavedTake(file: string): TemplateResult {
  const name = fileName(file);
  return html`<div class="row">
    <span title=${file}>${name}</span>
    ${button('Save…', () => void saveTake(file, name), { name: `Save ${name}` })}
    ${button('Delete…', sends({ do: 'deleteRecording', file }), { name: `Delete ${name}`, look: 'quiet' })}
  </div>`;
}

function unsavedTakes(): TemplateResult | typeof nothing {
  const takes = parts.sound.unsavedTakes;
  return takes.length > 0 ? group('Recordings not saved yet', html`<div>${takes.map(unsavedTake)}</div>`) : nothing;
}

export function soundSettings(): TemplateResult {
  const { mode, output, problems, shortages } = parts.sound;
  return html`${[...problems, ...shortages].map((text) => html`<p class="trouble" role="status">${text}</p>`)}
    <div class="flow wrapping">
      ${unsavedTakes()}
      ${group(
        'Engine',
        html`<div>
          ${check(SWITCHES[parts.synth.role], mode !== 'off', (on) => {
            act({ do: 'switchEngine', on });
          })}
          <p class="hint">It is a model, and has not been compared with a G2.</p>
          ${output ? html`<p class="hint">${output}. Drop-outs: <span id="drop-outs"></span></p>` : nothing}
        </div>`,
      )}
      ${soundCard()}${mode === 'live' ? midiKeyboards() : nothing}
    </div>`;
}

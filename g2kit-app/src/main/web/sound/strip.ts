/** The controls of sound that are always in sight, and the first run's invitation. */
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { parts, update } from '../core/store';
import { dismissToasts, toast } from '../ui/dialogs';
import { button, held, valueOf } from '../ui/fields';
import { act, sends } from '../ui/intents';
import { toggleRecording } from './recording';
import { keyCap, letKeysPlay } from './typing';

const SPEAKER = svg`<path class="solid" d="M2 6h3l4-3.5v11L5 10H2z" />`;
const ICONS = {
  heard: svg`${SPEAKER}<path d="M11 5.5a3.6 3.6 0 0 1 0 5M13 3.5a6.4 6.4 0 0 1 0 9" />`,
  muted: svg`${SPEAKER}<path d="M11 6l4 4m0-4l-4 4" />`,
  stop: svg`<rect class="solid" x="3.5" y="3.5" width="9" height="9" rx="1" />`,
  record: svg`<circle class="solid" cx="8" cy="8" r="4.5" />`,
};

export const allNotesOff = sends({ do: 'allNotesOff' }, 'All notes are off.');

export function toggleMute(): void {
  // A second press may come before the answer.
  parts.sound = { ...parts.sound, muted: !parts.sound.muted };
  act({ do: 'setVolume', volume: parts.sound.volume, muted: parts.sound.muted });
}

const icon = (shape: SVGTemplateResult): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true">${shape}</svg>`;

function recordButton(): TemplateResult {
  const { recording, mode } = parts.sound;
  return html`<button
    class="record"
    aria-label="Record"
    title=${recording ? 'End the recording' : 'Record what the virtual G2 plays'}
    aria-pressed=${recording}
    ?disabled=${mode !== 'live' && !recording}
    @click=${toggleRecording}
  >
    ${icon(ICONS.record)}${recording ? html`<span id="recorded"></span>` : nothing}
  </button>`;
}

function volume(): TemplateResult {
  const { volume: decibels, lowestVolume, highestVolume, muted } = parts.sound;
  return html`<div class="fader">
    <input
      type="range"
      aria-label="This computer's volume"
      aria-valuetext="${decibels} dB"
      title="This computer's volume: ${decibels} dB. It is no part of the patch."
      min=${lowestVolume}
      max=${highestVolume}
      .value=${held(String(decibels))}
      @input=${(event: Event) => {
        act({ do: 'setVolume', volume: Number(valueOf(event)), muted });
      }}
    />
    <div class="track"><i id="meter"></i></div>
  </div>`;
}

export function soundStrip(): TemplateResult {
  const { keysPlay, muted } = parts.sound;
  return html`<div class="sound">
    <button
      title="Play from the computer's keys (F4)"
      aria-pressed=${keysPlay}
      @click=${() => {
        letKeysPlay(!keysPlay);
      }}
    >
      Keys
    </button>
    <div class="segments">
      <button aria-label="All notes off" title="All notes off (Ctrl+.)" @click=${allNotesOff}>
        ${icon(ICONS.stop)}
      </button>
      ${recordButton()}
      <button aria-label="Mute" title="Mute (F9)" aria-pressed=${muted} @click=${toggleMute}>
        ${icon(muted ? ICONS.muted : ICONS.heard)}
      </button>
    </div>
    ${volume()}
    <span id="limiter" title="It lights while the limiter holds the sound below full scale.">Limit</span>
  </div>`;
}

export function engineLoad(): TemplateResult | typeof nothing {
  const { mode, problems, shortages, output } = parts.sound;
  const trouble = [...problems, ...shortages].join(' ');
  const state = shortages.length > 0 ? 'fewer voices' : output || mode === 'model' ? 'see Sound' : 'no sound card';
  if (mode === 'off') return nothing;
  return html`<button
    class="quiet engine ${trouble ? 'over' : ''}"
    title=${trouble || "The share of one of this computer's cores that the engine takes. It is not the G2's DSP load."}
    @click=${() => {
      update({ dock: 'Sound' });
    }}
  >
    <span>${mode === 'model' ? 'Model on this computer' : 'This computer'}</span>
    <b><span id="engine-load"></span>${trouble ? ` · ${state}` : ''}</b>
  </button>`;
}

export function invitation(): TemplateResult | typeof nothing {
  const { invites, keysPlay, output } = parts.sound;
  if (!invites || !output) return nothing;
  const keys = ['A', 'S', 'D', 'F'].map((letter) => html` <kbd>${keyCap(letter)}</kbd>`);
  return html`<p class="invitation" role="status">
    <span>${keysPlay ? html`Press${keys}, or play` : 'Play'} a MIDI keyboard, to hear ${parts.patch.name}.</span>
    ${button('Show keys on the screen', () => {
      update({ dock: 'Keyboard' });
    })}
  </p>`;
}

let told: string[] = [];

/** Says each problem once, when it appears. The Sound pane keeps it. */
export function tellProblems(): void {
  const subject = (text: string): string | undefined => text.split('. ')[0];
  for (const problem of parts.sound.problems.filter((each) => !told.includes(each))) {
    // A new count of voices takes the place of the last.
    dismissToasts((text) => subject(text) === subject(problem));
    toast(problem);
  }
  told = parts.sound.problems;
}

/** The Mutator's rates and locks. The server holds them, and works out the link. */
import { html, type TemplateResult } from 'lit';
import type { Lock, MutatorSettings } from '../core/protocol';
import { parts } from '../core/store';
import { button, check, held, valueOf } from '../ui/fields';
import { act } from '../ui/intents';
import { roving } from '../ui/roving';

const LOCKS: [Lock, string][] = [
  ['osc_freq', 'OscFreq'],
  ['osc_fine', 'OscFine'],
  ['envelope', 'Envelope'],
  ['seq_value', 'SeqValue'],
  ['seq_event', 'SeqEvent'],
  ['delays', 'Delays'],
  ['effects', 'Effects'],
];

function set(change: Partial<MutatorSettings>): void {
  const settings: MutatorSettings = { ...parts.mutator, ...change };
  act({ do: 'setMutator', settings });
}

function percent(label: string, key: 'probability' | 'range' | 'crossing', max: number): TemplateResult {
  return html`<label class="field"
    ><span>${label} %</span
    ><input
      type="number"
      required
      min="0"
      max=${max}
      step="any"
      .value=${held(String(parts.mutator[key]))}
      @change=${(event: Event) => {
        if ((event.target as HTMLInputElement).reportValidity()) set({ [key]: Number(valueOf(event)) });
      }}
  /></label>`;
}

export function rateFields(): TemplateResult {
  return html`${percent('Probability', 'probability', 100)}${percent('Range', 'range', 50)}
  ${check('Link', parts.mutator.linked, (linked) => {
    set({ linked });
  })}
  ${percent('Crossing', 'crossing', 100)}`;
}

function toggle(label: string, name: string, key: 'locked' | 'soloed', lock: Lock): TemplateResult {
  const pressed = parts.mutator[key].includes(lock);
  const others = parts.mutator[key].filter((each) => each !== lock);
  return button(
    label,
    () => {
      set({ [key]: pressed ? others : [...others, lock] });
    },
    { name, pressed },
  );
}

export function locks(): TemplateResult {
  return html`<div class="row wrap locks" role="toolbar" aria-label="Locks" ${roving()}>
    <small>${parts.mutator.soloed.length > 0 ? 'Only solos change' : 'Locks'}</small>
    ${LOCKS.map(
      ([lock, label]) =>
        html`<div class="segments">
          ${toggle(label, `Lock ${label}`, 'locked', lock)}${toggle('S', `Solo ${label}`, 'soloed', lock)}
        </div>`,
    )}
  </div>`;
}

import { html, type TemplateResult } from 'lit';
import type { Adjuster } from '../core/protocol';
import { limits, parts } from '../core/store';
import { dial } from '../panel/widgets';

const KNOBS: Record<Adjuster, string> = {
  attack: 'Attack',
  decay: 'Decay',
  sustain: 'Sustain',
  release: 'Release',
  mod_rate: 'Mod rate',
  timbre: 'Timbre',
  resonance: 'Resonance',
  effects: 'Effects',
};

export function adjuster(): TemplateResult {
  const centre = limits().adjusterReach;
  return html`<div class="eight">
      ${Object.entries(KNOBS).map(([knob, name]) => {
        const amount = parts.adjuster[knob as Adjuster] ?? 0;
        return html`<div class="card big">
          <span>${name}</span>${dial({
            address: knob,
            sort: 'adjust',
            name,
            control: 'knob',
            max: 2 * centre,
            bipolar: true,
            value: { value: centre + amount, text: amount > 0 ? `+${amount}` : String(amount) },
          })}
        </div>`;
      })}
    </div>
    <p class="hint">
      Each knob moves all params of its kind in proportion, in the selected variation alone, and its centre restores
      them. Choosing another variation, or adding or deleting a module, makes the change permanent.
    </p>`;
}

import { html, type TemplateResult } from 'lit';
import { ADJUSTER_CENTRE } from '../controls/target';
import { dial } from '../panel/widgets';
import { parts } from '../store';

const KNOBS = { ATTACK: 'Attack', DECAY: 'Decay', SUSTAIN: 'Sustain', RELEASE: 'Release', MOD_RATE: 'Mod rate', TIMBRE: 'Timbre', RESONANCE: 'Resonance', EFFECTS: 'Effects' };

export function adjuster(): TemplateResult {
  return html`<div class="eight">${Object.entries(KNOBS).map(([knob, name]) => {
    const amount = parts.adjuster[knob] ?? 0;
    return html`<div class="card big"><span>${name}</span>${dial({ address: knob, sort: 'adjust', name, control: 'knob', max: 2 * ADJUSTER_CENTRE, bipolar: true, value: { value: ADJUSTER_CENTRE + amount, text: amount > 0 ? `+${amount}` : String(amount) } })}</div>`;
  })}</div><p class="hint">Each knob shifts all params of its kind. The centre restores them, until another change makes the shift permanent.</p>`;
}

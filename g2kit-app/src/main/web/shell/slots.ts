/** The performance in the top bar: its name, its four slots and its clock. */
import { html, nothing, type TemplateResult } from 'lit';
import type { SlotSwitch, SlotView } from '../core/protocol';
import { here, limits, parts, ui } from '../core/store';
import { togglePane } from '../dock/dock';
import { number } from '../ui/fields';
import { act, sends } from '../ui/intents';
import { menu } from '../ui/menu';

const UNSAVED = html`<i class="unsaved" role="img" aria-label="unsaved" title="Not saved"></i>`;
const SWITCHES: [SlotSwitch, string][] = [
  ['enabled', 'On'],
  ['keyboard', 'Keyboard'],
  ['hold', 'Hold'],
];

function slotTab(info: SlotView): TemplateResult {
  const { slot } = info;
  return html`<button
    class="slot ${info.enabled ? '' : 'off'}"
    data-slot=${slot}
    data-menu
    aria-pressed=${slot === parts.performance.focus}
    title="${info.file ?? info.name}${info.enabled ? '' : ' (the slot is off)'}"
    @click=${sends({ do: 'focusSlot', slot })}
    @contextmenu=${(event: MouseEvent) => {
      event.preventDefault();
      menu(
        event,
        SWITCHES.map(([which, label]) => ({
          label,
          checked: info[which],
          run: sends({ do: 'switchSlot', slot, which, on: !info[which] }),
        })),
      );
    }}
  >
    <b>${slot}</b> <span>${info.name}</span>${info.unsaved ? UNSAVED : nothing}
  </button>`;
}

/** In patch mode the slots only stand side by side, unless they have been saved as a performance. */
function performanceButton(): TemplateResult {
  const { name, file, unsaved } = parts.performance;
  const isOpen = parts.settings.values.performance_mode?.value === 1;
  return html`<button
    class="quiet performance"
    title=${file ?? 'This performance has no file.'}
    aria-expanded=${ui.dock === 'Performance'}
    @click=${() => {
      togglePane('Performance');
    }}
  >
    <span
      ><small>${isOpen || file ? 'Performance' : 'No performance'}</small>
      <b>${isOpen || file ? name : 'Patch mode'}</b></span
    >${unsaved ? UNSAVED : nothing}
  </button>`;
}

function clock(): TemplateResult {
  const { running, tempo } = parts.performance;
  return html`<div class="clock" role="group" aria-label="Master clock">
    <button
      class="run"
      aria-label="Run the master clock"
      title="${running ? 'Stop' : 'Run'} the master clock (R)"
      aria-pressed=${running}
      @click=${sends({ do: 'toggleClock' })}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M4 2.5v11l9.5-5.5z" /></svg>
    </button>
    <div class="tempo">
      ${number('Tempo', tempo, limits().minTempo, limits().maxTempo, (value) => {
        act({ do: 'setTempo', patch: here(), tempo: value });
      })}<small>BPM</small>
    </div>
  </div>`;
}

export const performanceStrip = (): TemplateResult =>
  html`${performanceButton()}
    <div class="slots" role="group" aria-label="Slots">${parts.performance.slots.map(slotTab)}</div>
    ${clock()}`;

/** Draws what a scope has seen. */
import { html, nothing, svg, type TemplateResult } from 'lit';
import type { ScopeView } from '../core/protocol';

/** Where 100 Hz, 1 kHz and 10 kHz lie between 20 Hz and 20 kHz, in percent. */
const DECADES = [100, 1000, 10000].map((hertz) => (100 * Math.log10(hertz / 20)) / 3);

const points = (values: number[]): string[] => values.map((value, x) => `${x},${-value}`);

export function waveform({ lows, highs, range, span }: ScopeView): TemplateResult | typeof nothing {
  if (lows.length === 0) return nothing;
  const width = lows.length - 1;
  return html`<div class="screen waveform">
    <svg viewBox="0 -108 ${width} 216" preserveAspectRatio="none" aria-hidden="true">
      <path class="grid" d="M0 0H${width}M${width / 4} -108v216M${width / 2} -108v216M${0.75 * width} -108v216" />
      <polygon points=${[...points(highs), ...points(lows).reverse()].join(' ')} />
    </svg>
    <small class="top">${range}</small><small class="end">${span}</small>
  </div>`;
}

export function spectrum({ spectrum: bands }: ScopeView): TemplateResult | typeof nothing {
  if (bands.length === 0) return nothing;
  const width = bands.length - 1;
  return html`<div class="screen spectrum">
    <svg viewBox="0 -100 ${width} 100" preserveAspectRatio="none" aria-hidden="true">
      ${DECADES.map((at) => svg`<path class="grid" d="M${(at * width) / 100} 0v-100" />`)}
      <polygon points="-1,2 ${points(bands).join(' ')} ${width + 1},2" />
    </svg>
    ${['100', '1k', '10k'].map((label, i) => html`<small style="left:${DECADES[i] ?? 0}%">${label}</small>`)}
  </div>`;
}

/** The yellow tags over the params. */
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { ModuleTypeView, ModuleView } from '../core/protocol';
import { knobName, morphName, ui } from '../core/store';
import { type Item, itemsOf } from '../panel/geometry';
import { subjectOf } from '../panel/panel';
import { text } from '../panel/text';
import type { Subject } from '../panel/widgets';

const PARAM_KINDS = new Set(['knob', 'slider', 'pill', 'button', 'power']);

function tagText({ value, max }: Subject): string | undefined {
  switch (ui.tags) {
    case 'values':
      return value.text;
    case 'midi':
      return String(Math.round((value.value * 127) / max));
    case 'morphs':
      return value.morphs?.map((morph) => morphName(morph.group)).join(' ');
    case 'controllers':
      return value.cc === undefined ? undefined : `CC ${value.cc}`;
    case 'knobs':
      return [
        value.knob === undefined ? '' : knobName(value.knob),
        value.globalKnob === undefined ? '' : `G ${knobName(value.globalKnob)}`,
      ]
        .join(' ')
        .trim();
    default:
      return value.other;
  }
}

function tag(at: Item, subject: Subject): SVGTemplateResult | typeof nothing {
  const content = (at.option ?? 0) === 0 && tagText(subject);
  if (!content) return nothing;
  const w = Math.min(content.length * 5 + 6, Math.max(at.w + 4, 20));
  const x = at.x + Math.min(at.w, at.h < 30 && at.kind === 'knob' ? w : at.w) / 2 - w / 2;
  return svg`<g class="tag"><rect x=${x} y=${at.y + 1} width=${w} height="11"
    rx="2" />${text(content, 'value', x + 1, at.y + 9.5, w - 2)}</g>`;
}

export function tags(module: ModuleView, type: ModuleTypeView): TemplateResult | typeof nothing {
  if (ui.tags === '' && module.params.every((value) => value.other === undefined)) return nothing;
  return html`<svg class="panel tags" aria-hidden="true">
    ${itemsOf(type)
      .filter((at) => PARAM_KINDS.has(at.kind) && !at.mode)
      .map((at) => tag(at, subjectOf(module, at.index, false, type)))}
  </svg>`;
}

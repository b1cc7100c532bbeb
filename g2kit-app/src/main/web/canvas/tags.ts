/** The yellow tags over the params. */
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { ModuleTypeView, ModuleView, MorphRange } from '../core/protocol';
import { knobName, morphName, ui } from '../core/store';
import { clamp } from '../core/util';
import { COLUMN, GAP, type Item, itemsOf, ROW } from '../panel/geometry';
import { subjectOf } from '../panel/panel';
import { text } from '../panel/text';
import type { Subject } from '../panel/widgets';

const PARAM_KINDS = new Set(['knob', 'slider', 'pill', 'button', 'power']);

const LINE = 10;
/** A range in units needs more room than a small knob or a slider has. */
const MORPH_WIDTH = 46;

/** A long range is broken before its dash. */
const morphLines = ({ group, text = '' }: MorphRange): string[] => [
  morphName(group),
  ...(text.length > 11 ? text.split(/ (?=–)/) : [text]),
];

function linesOf({ value, max }: Subject): (string | undefined)[] {
  switch (ui.tags) {
    case 'values':
      return [value.text];
    case 'midi':
      return [String(Math.round((value.value * 127) / max))];
    case 'morphs':
      return value.morphs?.flatMap(morphLines) ?? [];
    case 'controllers':
      return value.cc === undefined ? [] : [`CC ${value.cc}`];
    case 'knobs':
      return [
        value.knob === undefined ? '' : knobName(value.knob),
        value.globalKnob === undefined ? '' : `G ${knobName(value.globalKnob)}`,
      ];
    default:
      return [value.other];
  }
}

function tag(at: Item, subject: Subject, height: number): SVGTemplateResult | typeof nothing {
  const lines = (at.option ?? 0) === 0 ? linesOf(subject).filter((line): line is string => Boolean(line)) : [];
  if (lines.length === 0) return nothing;
  const room = Math.max(at.w + 4, ui.tags === 'morphs' ? MORPH_WIDTH : 20);
  const [w, h] = [Math.min(Math.max(...lines.map((line) => line.length)) * 5 + 6, room), lines.length * LINE + 1];
  const middle = at.x + Math.min(at.w, at.h < 30 && at.kind === 'knob' ? w : at.w) / 2;
  const [x, y] = [clamp(middle - w / 2, 0, COLUMN - GAP - w), clamp(at.y + 1, 0, height - h)];
  return svg`<g class="tag"><rect x=${x} y=${y} width=${w} height=${h}
    rx="2" />${lines.map((line, i) => text(line, 'value', x + 1, y + 8.5 + i * LINE, w - 2))}</g>`;
}

export function tags(module: ModuleView, type: ModuleTypeView): TemplateResult | typeof nothing {
  if (ui.tags === '' && module.params.every((value) => value.other === undefined)) return nothing;
  return html`<div class="tags" aria-hidden="true">
    <svg class="panel">
      ${itemsOf(type)
        .filter((at) => PARAM_KINDS.has(at.kind) && !at.mode)
        .map((at) => tag(at, subjectOf(module, at.index, false, type), type.height * ROW - GAP))}
    </svg>
  </div>`;
}

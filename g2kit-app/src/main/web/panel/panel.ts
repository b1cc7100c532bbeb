/** One module. */
import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { ModuleTypeView, ModuleView } from '../core/protocol';
import { title, typeOf } from '../core/store';
import { need } from '../core/util';
import { COLUMN, GAP, HEADER, type Item, itemsOf, ROW } from './geometry';
import { graph } from './graphs';
import { text } from './text';
import { type Subject, widget } from './widgets';

/** Each hue with the numbers that files use for its four strengths. */
const HUES: [string, number, number[]][] = [
  ['Red', 4, [6, 13, 14, 1]],
  ['Yellow', 44, [9, 11, 15, 4]],
  ['Green', 120, [10, 8, 16, 2]],
  ['Teal', 178, [17, 7, 18, 19]],
  ['Blue', 214, [5, 20, 12, 3]],
  ['Purple', 300, [21, 22, 23, 24]],
];

export const MODULE_COLORS = [
  { number: 0, name: 'Grey', css: 'hsl(220 8% 56%)' },
  ...HUES.flatMap(([name, hue, numbers]) =>
    numbers.map((number, i) => ({
      number,
      name: `${name} ${i + 1}`,
      css: `hsl(${hue} ${72 - i * 14}% ${52 + i * 3}%)`,
    })),
  ),
];

export const tint = (color: number): string =>
  need(MODULE_COLORS.find((each) => each.number === color) ?? MODULE_COLORS[0]).css;

export function subjectOf(module: ModuleView, index: number, mode = false, type = typeOf(module)): Subject {
  const param = need((mode ? type.modes : type.params)[index]);
  const polarity = module.params[type.params.findIndex((each) => each.name === 'Polarity')];
  return {
    address: `${module.area}:${module.index}:${index}`,
    sort: mode ? 'mode' : 'ref',
    name: param.name,
    control: mode ? 'selector' : param.control,
    max: param.max,
    bipolar:
      /^(bipolar|pan|osc-coarse|osc-fine|eq-gain|scaler-gain|shift-semi|scratch-ratio|fade-.*)$/.test(param.kind) ||
      (param.kind === 'units-by-polarity' && polarity?.value === 0),
    value: need((mode ? module.modes : module.params)[index]),
  };
}

function jack(at: Item, module: ModuleView, type: ModuleTypeView): SVGTemplateResult {
  const output = at.kind === 'output';
  const own = need((output ? type.outputs : type.inputs)[at.index]);
  const [x, y] = [at.x + at.w / 2, at.y + at.h / 2];
  return svg`<g class="jack ${module.uprated ? own.uprated : own.color}"
    data-jack="${module.index},${output ? 1 : 0},${at.index}" tabindex="-1" role="button"
    aria-label="${own.name} ${at.kind}"
    ><rect class="hit" x=${x - 8} y=${y - 8} width="16" height="16" rx="4" /><rect class="ring" x=${x - 4.5}
      y=${y - 4.5} width="9" height="9" rx=${output ? 1.5 : 4.5} /></g>`;
}

function draw(at: Item, module: ModuleView, type: ModuleTypeView): SVGTemplateResult {
  switch (at.kind) {
    case 'title':
      return text(title(module), 'title', at.x, at.y + 10.3, at.w, true);
    case 'label':
      return text(at.text, at.y < HEADER - 4 ? 'value' : 'label', at.x, at.y + 7, at.w, at.start);
    case 'tie':
      return svg`<path class="tie" d="M${at.x} ${at.y}h${at.w}" />`;
    case 'input':
    case 'output':
      return jack(at, module, type);
    case 'graph':
      return graph(at.text, at, module.graph);
    case 'led':
    case 'group':
      return svg`<circle class="led" data-light="${at.kind === 'led' ? 'leds' : 'meters'}${at.index}"
        data-bit=${at.option ?? 0} cx=${at.x + 4} cy=${at.y + 4} r="3" />`;
    case 'meter':
      return svg`<rect class="well" x=${at.x} y=${at.y} width=${at.w} height=${at.h} rx="1.5" /><rect
        class=${at.w > at.h ? 'meter flat' : 'meter'} data-light="meters${at.index}" x=${at.x} y=${at.y} width=${at.w}
        height=${at.h} rx="1.5" />`;
    default:
      return widget(at, subjectOf(module, at.index, at.mode, type));
  }
}

export function panel(module: ModuleView, type: ModuleTypeView): TemplateResult {
  const [w, h] = [COLUMN - GAP, type.height * ROW - GAP];
  const items = itemsOf(type);
  // A module of one row is all header.
  const grip =
    type.height === 1
      ? `M1 5a4 4 0 0 1 4-4H${w - 5}a4 4 0 0 1 4 4V${h - 5}a4 4 0 0 1-4 4H5a4 4 0 0 1-4-4Z`
      : `M1 ${HEADER - 0.5}V5a4 4 0 0 1 4-4H${w - 5}a4 4 0 0 1 4 4V${HEADER - 0.5}Z`;
  return html`<svg class="panel" width=${w} height=${h} role="none">
    <rect class="face" x="0.5" y="0.5" width=${w - 1} height=${h - 1} rx="5" />
    <path class="grip" d=${grip} />
    ${items.map((at) => draw(at, module, type))}
  </svg>`;
}

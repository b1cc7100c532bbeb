/** One module. */
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { ModuleTypeView, ModuleView, NoteSpanView } from '../core/protocol';
import { noteName, title, typeOf } from '../core/store';
import { clamp, need, range } from '../core/util';
import { routing, stepper } from './actions';
import { BEAT, GUTTER } from './compounds';
import { COLUMN, GAP, HEADER, type Item, itemsOf, ROW } from './geometry';
import { graph } from './graphs';
import { text } from './text';
import { heightOf, type Subject, widget } from './widgets';

/** The room for the mark of a module that is excluded from mutation. */
const MARK = 9;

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
  return {
    address: `${module.area}:${module.index}:${index}`,
    sort: mode ? 'mode' : 'ref',
    name: param.name,
    control: mode ? 'selector' : param.control,
    max: param.max,
    bipolar:
      /^(bipolar|pan|osc-coarse|osc-fine|eq-gain|scaler-gain|shift-semi|scratch-ratio|fade-.*)$/.test(param.kind) ||
      (param.kind === 'units-by-polarity' && valueNamed(module, type, 'Polarity') === 0),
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

function valueNamed(module: ModuleView, type: ModuleTypeView, name: string): number | undefined {
  return module.params[type.params.findIndex((each) => each.name === name)]?.value;
}

/** The Cs that the sliders span, each with a line across them. */
function octaves(at: Item, { low, high }: NoteSpanView): SVGTemplateResult {
  return svg`${range((high - low) / 12 + 1).map((octave) => {
    const y = heightOf(at, (12 * octave) / (high - low));
    return svg`<path class="rule" d="M${at.x + GUTTER - 4} ${y}H${at.x + at.w}" />
      ${text(noteName(low + 12 * octave), 'label', at.x, clamp(y + 3, at.y + 8, heightOf(at, 0)), GUTTER - 5, true)}`;
  })}`;
}

function heading(at: Item, module: ModuleView): SVGTemplateResult {
  const mark = module.locked ? MARK : 0;
  const name = text(title(module), 'title', at.x + mark, at.y + 10.3, at.w - mark, true);
  if (!module.locked) return name;
  return svg`<g class="excluded" role="img" aria-label="Excluded from mutation"><title>Excluded from mutation</title>
    <rect x=${at.x} y=${at.y + 5.8} width="6.5" height="4.8" rx="1" />
    <path d="M${at.x + 1.4} ${at.y + 6}v-1.4a1.85 1.85 0 0 1 3.7 0v1.4" /></g>${name}`;
}

function draw(laidOut: Item, module: ModuleView, type: ModuleTypeView): SVGTemplateResult | typeof nothing {
  const at = laidOut.follows === undefined ? laidOut : { ...laidOut, text: need(module.params[laidOut.follows]).text };
  switch (at.kind) {
    case 'title':
      return heading(at, module);
    case 'label': {
      const look = at.y < HEADER - 4 ? 'value' : at.step !== undefined && at.step % BEAT === 0 ? 'heading' : 'label';
      return text(at.text, look, at.x, at.y + 7, at.w, at.start);
    }
    case 'frame':
      return svg`<rect class="plate" x=${at.x} y=${at.y} width=${at.w} height=${at.h} rx="3.5" />
        ${at.text ? text(at.text, 'heading', at.x + 4, at.y + 8.5, at.w - 8, true) : nothing}`;
    case 'octaves':
      return module.span ? octaves(at, module.span) : nothing;
    case 'stepper':
      return stepper(at, module);
    case 'routing':
      return routing(at, module);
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
      return widget(at, {
        ...subjectOf(module, at.index, at.mode, type),
        low: module.span?.low,
        high: module.span?.high,
        unplayed: at.step !== undefined && at.step > (valueNamed(module, type, 'Length') ?? at.step),
      });
  }
}

export function panel(module: ModuleView, type: ModuleTypeView): TemplateResult {
  const [w, h] = [COLUMN - GAP, type.height * ROW - GAP];
  const items = itemsOf(type);
  const isOff = valueNamed(module, type, 'Active') === 0;
  // A module of one row is all header.
  const grip =
    type.height === 1
      ? `M1 5a4 4 0 0 1 4-4H${w - 5}a4 4 0 0 1 4 4V${h - 5}a4 4 0 0 1-4 4H5a4 4 0 0 1-4-4Z`
      : `M1 ${HEADER - 0.5}V5a4 4 0 0 1 4-4H${w - 5}a4 4 0 0 1 4 4V${HEADER - 0.5}Z`;
  return html`<svg class=${isOff ? 'panel off' : 'panel'} width=${w} height=${h} role="none">
    <rect class="face" x="0.5" y="0.5" width=${w - 1} height=${h - 1} rx="5" />
    <path class="grip" d=${grip} />
    ${items.map((at) => draw(at, module, type))}
  </svg>`;
}

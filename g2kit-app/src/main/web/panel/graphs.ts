/** Draws the graph that comes with a module's view. */
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { GraphView, OperatorView, TraceView } from '../core/protocol';
import { need } from '../core/util';
import type { Box } from './geometry';
import { text } from './text';

/** A graph's places are in thousandths. */
const FULL = 1000;
const INSET = 2.5;
const KEY = { w: 15, h: 9.5 };
/** How far the carriers' line, and a loop of feedback, keep from the operators. */
const CLEARANCE = 3;
const LOOP = 7;
const WIDEST_COLUMN = 44;
const TALLEST_ROW = 22;

/** A gain is shaded from below, a level or a boost from zero, and a wave or a transfer curve not at all. */
const SHADED_FROM: Record<string, 'bottom' | 'zero'> = {
  filter: 'bottom',
  comb: 'bottom',
  env: 'zero',
  eq: 'zero',
  scaler: 'zero',
};

function traces(kind: string, box: Box, view: GraphView): SVGTemplateResult {
  const x = (place: number): string => (box.x + INSET + (place / FULL) * (box.w - 2 * INSET)).toFixed(2);
  const y = (place: number): string => (box.y + box.h - INSET - (place / FULL) * (box.h - 2 * INSET)).toFixed(2);
  const shadedFrom = SHADED_FROM[kind];
  const base = y(shadedFrom === 'zero' ? view.zero : 0);
  const trace = ({ points, faint }: TraceView): SVGTemplateResult => {
    const line = points.map((place, i) => (i % 2 === 0 ? x(place) : y(place))).join(' ');
    return svg`${shadedFrom && !faint ? svg`<path class="under" d="M${x(0)} ${base} ${line}V${base}Z" />` : nothing}
      <path class=${faint ? 'trace faint' : 'trace'} d="M${line}" />`;
  };
  const release = view.release === undefined ? '' : `M${x(view.release)} ${y(0)}V${y(FULL)}`;
  return svg`<path class="rule" d="M${x(0)} ${y(view.zero)}H${x(FULL)}${release}" />${view.traces.map(trace)}`;
}

function algorithm(box: Box, operators: OperatorView[]): SVGTemplateResult {
  const lastColumn = Math.max(...operators.map((each) => each.column));
  const lastRow = Math.max(...operators.map((each) => each.row));
  const margin = 2 * (INSET + LOOP);
  const across = Math.min(WIDEST_COLUMN, (box.w - margin - KEY.w) / Math.max(1, lastColumn));
  const up = Math.min(TALLEST_ROW, (box.h - 2 * INSET - LOOP - CLEARANCE - KEY.h) / Math.max(1, lastRow));
  const x = ({ column }: OperatorView): number => box.x + box.w / 2 + (column - lastColumn / 2) * across;
  const y = ({ row }: OperatorView): number => box.y + (box.h + LOOP - CLEARANCE) / 2 - (row - lastRow / 2) * up;
  const numbered = (number: number): OperatorView => need(operators[number - 1]);
  const [beside, beyond] = [KEY.w / 2 + CLEARANCE, KEY.h / 2 + CLEARANCE];

  const links = operators.flatMap((from) =>
    from.modulates.map(numbered).map((to) => `M${x(from)} ${y(from)}L${x(to)} ${y(to)}`),
  );
  // A carrier that also modulates has to go round the operator below it.
  const main = operators
    .filter((each) => each.carrier)
    .map((each) => `M${x(each)} ${y(each)}h${each.row > 0 ? -beside : 0}V${y(numbered(1)) + beyond}H${x(numbered(1))}`);
  const loop = (from: OperatorView, to: OperatorView): SVGTemplateResult => {
    const [right, tip] = [x(from) + KEY.w / 2 + LOOP, y(to) - KEY.h / 2];
    // It comes in to the right of the middle, which a link from above may take.
    const entry = x(to) + 4;
    return svg`<g class=${from.feeding ? 'loop' : 'loop idle'}><path class="line"
      d="M${x(from)} ${y(from)}H${right}V${tip - LOOP}H${entry}V${tip - 3}" /><path
      d="M${entry} ${tip}l-2.5-4h5z" />${text('FB', 'value', right + 2, tip, 14, true)}</g>`;
  };
  return svg`<path class="trace" d=${[...links, ...main].join('')} />
    ${operators.map((from) => (from.feedsBack === undefined ? nothing : loop(from, numbered(from.feedsBack))))}
    ${operators.map(
      (each, i) => svg`<g class=${each.carrier ? 'on' : ''}><rect class="key"
      x=${x(each) - KEY.w / 2} y=${y(each) - KEY.h / 2} width=${KEY.w} height=${KEY.h} rx="2.5"
      />${text(String(i + 1), 'value', x(each) - KEY.w / 2, y(each) + 3, KEY.w)}</g>`,
    )}`;
}

export function graph(kind: string, box: Box, view: GraphView | undefined): SVGTemplateResult {
  const drawn = view && (kind === 'algorithm' ? algorithm(box, view.operators) : traces(kind, box, view));
  return svg`<g data-graph=${kind} aria-hidden="true"><rect class="screen" x=${box.x} y=${box.y} width=${box.w}
    height=${box.h} rx="3" />${drawn ?? nothing}</g>`;
}

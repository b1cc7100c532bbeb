/** Sketches of what a module's values mean. They show the shape; the G2's exact curves are not known. */
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { ModuleTypeView, ModuleView } from '../core/protocol';
import { clamp, range } from '../core/util';
import type { Box } from './geometry';
import { text } from './text';

/** A module's values by name: as a share of their range, and as they read. */
class Values {
  constructor(
    readonly type: ModuleTypeView,
    private readonly module: ModuleView,
  ) {}

  private find(name: string): [number, number, string] | undefined {
    for (const [types, values] of [
      [this.type.params, this.module.params],
      [this.type.modes, this.module.modes],
    ] as const) {
      const index = types.findIndex((each) => each.name === name);
      const [type, value] = [types[index], values[index]];
      if (type && value) return [value.value, type.max, value.text];
    }
    return undefined;
  }

  has = (name: string): boolean => this.find(name) !== undefined;
  raw = (name: string): number => this.find(name)?.[0] ?? 0;
  word = (name: string): string => this.find(name)?.[2] ?? '';
  share = (name: string, otherwise = 0): number =>
    this.has(name) ? this.raw(name) / (this.find(name)?.[1] ?? 1) : otherwise;
}

type Curve = [number, number][];
const TAU = 2 * Math.PI;
const plot = (height: (x: number) => number, count = 48): Curve =>
  range(count + 1).map((i) => [i / count, height(i / count)]);
const noise = (step: number): number => Math.sin(step * step * 12.99 + 1);
const skew = (t: number, middle: number): number =>
  t < middle ? t / middle / 2 : 0.5 + (t - middle) / (1 - middle) / 2;
const triangle = (t: number): number => 1 - 4 * Math.abs(t - 0.5);

function sample(v: Values, t: number): number {
  const shape = v.share('Shape');
  const middle = v.type.page === 'LFO' ? 0.02 + shape * 0.96 : 0.5 + shape * 0.48;
  const name = v.word('Waveform');
  if (v.has('SqrLevel'))
    return (
      (v.share('SqrLevel') * (t < 0.5 + v.share('SqrPW') * 0.48 ? 1 : -1) +
        v.share('SawLevel') * (1 - 2 * ((t + v.share('SawPhase')) % 1))) /
      2
    );
  if (name === 'Rnd')
    return noise(Math.floor(t * 6)) + (noise(Math.floor(t * 6) + 1) - noise(Math.floor(t * 6))) * ((t * 6) % 1);
  if (name.startsWith('Rnd'))
    return name === 'RndStep' ? noise(Math.floor(t * 6)) : Math.sign(noise(Math.floor(t * 8)));
  if (name.startsWith('Sine'))
    return Math.sin(TAU * (name === 'Sine' && v.type.page === 'Osc' ? t : skew(t, v.has('Shape') ? middle : 0.5)));
  if (name.endsWith('Bell'))
    return t > middle ? -1 : name === 'CosBell' ? -Math.cos((TAU * t) / middle) : triangle(t / middle);
  if (name === 'Sqr2Tri') return clamp(triangle(t) / Math.max(0.02, shape), -1, 1);
  if (name.includes('Tri')) return triangle(name === 'Tri' ? (t + 0.25) % 1 : skew(t, middle));
  if (name === 'Saw') return 1 - 2 * t;
  if (name.endsWith('Saw')) return 1 - t - ((t + shape / 2) % 1);
  if (name === 'SymPulse') return t % 0.5 > 0.5 - shape * 0.48 ? 0 : t < 0.5 ? 1 : -1;
  return t < (name.length === 5 && name.startsWith('Sqr') ? Number(name.slice(3)) / 100 : v.has('Shape') ? middle : 0.5)
    ? 1
    : -1;
}

const wave = (v: Values): Curve =>
  plot(
    (x) => 0.5 + 0.45 * (v.word('OutputType').endsWith('Inv') ? -1 : 1) * sample(v, (x * 0.999 + v.share('Phase')) % 1),
    96,
  );

/** An envelope, from its stages. Each has a length, and the level at which it ends. */
function stages(v: Values): [number, number][] {
  const held = (level: number): [number, number] => [0.4, level];
  if (v.has('R1'))
    return [1, 2, 3]
      .map((n): [number, number] => [1 - v.share(`R${n}`), v.share(`L${n}`)])
      .concat([held(v.share('L3')), [1 - v.share('R4'), v.share('L4')]]);
  if (v.has('Time1'))
    return [1, 2, 3, 4].flatMap((n): [number, number][] => [
      [v.share(`Time${n}`), v.share(`Level${n}`)],
      ...(v.word('SustainMode') === `L${n}` ? [held(v.share(`Level${n}`))] : []),
    ]);
  const all: [number, number][] = [[v.share('Attack'), 1]];
  if (v.has('Hold')) all.push([v.share('Hold'), 1]);
  for (const n of v.has('Decay1') ? [1, 2] : [])
    all.push(
      [v.share(`Decay${n}`), v.share(`Level${n}`)],
      ...(v.word('SustainMode') === `L${n}` ? [held(v.share(`Level${n}`))] : []),
    );
  if (v.has('Sustain')) all.push([v.share('Decay'), v.share('Sustain')], held(v.share('Sustain')));
  if (v.word('DecayRelease') === 'Release') all.push(held(1));
  return [...all, [v.share(v.has('Release') ? 'Release' : 'Decay'), 0]];
}

function env(v: Values): Curve {
  const all = stages(v);
  const total = Math.max(
    all.reduce((sum, [length]) => sum + length + 0.02, 0),
    all.length * 0.42,
  );
  const shape = v.word('Shape') || 'LinExp';
  const curve: Curve = [[0, v.has('R1') ? v.share('L4') : 0]];
  for (const [length, level] of all) {
    const [x, y] = curve.at(-1) ?? [0, 0];
    const rule = level > y ? shape.slice(0, 3) : shape.endsWith('Lin') ? 'Lin' : 'Log';
    curve.push(
      ...range(8, 1).map((i): [number, number] => {
        const t = i / 8;
        return [
          x + (t * (length + 0.02)) / total,
          y + (level - y) * (rule === 'Lin' ? t : rule === 'Exp' ? t ** 3 : 1 - (1 - t) ** 3),
        ];
      }),
    );
  }
  curve.push([1, curve.at(-1)?.[1] ?? 0]);
  return curve.map(([x, y]) => [x, 0.04 + 0.9 * (v.word('OutputType').endsWith('Inv') ? 1 - y : y)]);
}

function filter(v: Values): Curve {
  const kind = v.word('FilterType') || { FltHP: 'HP', WahWah: 'BP' }[v.type.name] || 'LP';
  const q = 0.65 + 7 * v.share('Res', v.has('Sweep') ? 0.5 : 0) ** 2.5;
  const order = (parseInt(v.word('Slope'), 10) || 12) / 12;
  return plot((x) => {
    const w = 2 ** ((x - 0.08 - 0.84 * v.share('Freq', v.share('Sweep'))) * 11);
    const decibels =
      20 *
      Math.log10(({ HP: w * w, BP: w, BR: Math.abs(1 - w * w) + 0.001 }[kind] ?? 1) / Math.hypot(1 - w * w, w / q));
    return 0.62 + (decibels > 0 ? decibels : decibels * order) / 52;
  }, 64);
}

const comb = (v: Values): Curve =>
  plot((x) => {
    const turns = v.has('NotchCount')
      ? clamp((x - v.share('Freq') * 0.7) / (0.3 + v.share('Spread') * 0.5), 0, 1) * (v.raw('NotchCount') + 1)
      : x * (9 - 7 * v.share('Freq'));
    return (
      0.55 + (0.15 + 0.5 * Math.abs(v.share('FB') - 0.5)) * Math.cos(TAU * turns) * (v.word('Type') === 'Peak' ? -1 : 1)
    );
  }, 96);

const eq = (v: Values): Curve =>
  plot((x) => {
    const gain = (name: string): number => v.share(name, 0.5) - 0.5;
    const bell = (at: number, wide: number): number => Math.exp(-(((x - at) / wide) ** 2));
    return (
      0.5 +
      0.85 *
        (gain('LoGain') / (1 + Math.exp((x - 0.2 - 0.1 * v.share('LoFreq')) * 22)) +
          gain('HiGain') / (1 + Math.exp((0.7 + 0.1 * v.share('HiFreq') - x) * 22)) +
          gain('MidGain') * bell(0.2 + 0.6 * v.share('MidFreq'), 0.12) +
          gain('Gain') * bell(v.share('Freq'), 0.2 - 0.17 * v.share('Bandwidth')))
    );
  });

function shaped(v: Values, x: number): number {
  const amount = v.share('Amount');
  const power = (exponent: number): number => Math.sign(x) * Math.abs(x) ** exponent;
  switch (v.type.name) {
    case 'Clip':
      return clamp(x, v.word('Shape') === 'Sym' ? v.share('ClipLev') - 1 : -1, 1 - v.share('ClipLev'));
    case 'ShpExp':
      return x + amount * (power(2 + v.raw('Curve')) - x);
    case 'WaveWrap':
      return (Math.asin(Math.sin((x * (1 + amount * 8) * Math.PI) / 2)) * 2) / Math.PI;
    case 'ShpStatic':
      return power([1 / 3, 1 / 2, 2, 3][v.raw('Mode')] ?? 1);
    case 'Rect':
      return [Math.max(0, x), Math.min(0, x), Math.abs(x), -Math.abs(x)][v.raw('Mode')] ?? x;
    default:
      return Math.tanh(x * (0.3 + amount * 7)) / Math.tanh(0.3 + amount * 7);
  }
}

const CURVES: Record<string, (v: Values) => Curve> = {
  wave,
  env,
  filter,
  comb,
  eq,
  curve: (v) => plot((x) => 0.5 + 0.45 * shaped(v, 2 * x - 1)),
  scaler: (v) =>
    plot(
      (x) =>
        0.5 +
        (v.share(x < v.share('BreakPoint') ? 'LeftGain' : 'RightGain') - 0.5) * Math.abs(x - v.share('BreakPoint')) * 2,
    ),
};

/** The DX7's 32 algorithms. "21" is operator 2 modulating operator 1. */
const ALGORITHMS = (
  '21 43 54 65,21 43 54 65,21 32 54 65,21 32 54 65,21 43 65,21 43 65,21 43 53 65,21 43 53 65,21 43 53 65,' +
  '21 32 54 64,21 32 54 64,' +
  '21 43 53 63,21 43 53 63,21 43 54 64,21 43 54 64,21 31 43 51 65,21 31 43 51 65,21 31 41 54 65,21 32 64 65,' +
  '31 32 54 64,31 32 64 65,21 63 64 65,' +
  '32 64 65,63 64 65,64 65,32 54 64,32 54 64,21 43 54,43 65,43 54,65,'
).split(',');

function algorithm(box: Box, number: number): SVGTemplateResult {
  const links = (ALGORITHMS[number]?.match(/\d\d/g) ?? []).map((pair) => [Number(pair[0]), Number(pair[1])] as const);
  const depth = (op: number): number =>
    Math.max(0, ...links.filter(([from]) => from === op).map(([, to]) => depth(to) + 1));
  const x = (op: number): number => box.x + (box.w * (op - 0.5)) / 6;
  const y = (op: number): number => box.y + box.h - 9 - (depth(op) * (box.h - 18)) / 3;
  return svg`<path class="trace" d=${links.map(([from, to]) => `M${x(from)} ${y(from)}L${x(to)} ${y(to)}`).join('')} />
    ${range(6, 1).map(
      (op) => svg`<g class=${depth(op) === 0 ? 'on' : ''}><rect class="key"
      x=${x(op) - 8} y=${y(op) - 6} width="16" height="12" rx="3"
      />${text(String(op), 'value', x(op) - 8, y(op) + 3, 16)}</g>`,
    )}`;
}

export function graph(kind: string, box: Box, type: ModuleTypeView, module: ModuleView): SVGTemplateResult {
  const values = new Values(type, module);
  const line = CURVES[kind]?.(values)
    .map(
      ([x, y]) =>
        `${(box.x + 2 + x * (box.w - 4)).toFixed(1)} ${(box.y + box.h - 2 - clamp(y, 0, 1) * (box.h - 4)).toFixed(1)}`,
    )
    .join('L');
  const filled = line && kind !== 'wave' && kind !== 'curve';
  return svg`<g data-graph=${kind} aria-hidden="true"><rect class="screen" x=${box.x} y=${box.y} width=${box.w}
    height=${box.h} rx="3" />
    ${
      filled
        ? svg`<path class="under"
      d="M${box.x + 2} ${box.y + box.h - 2}L${line}V${box.y + box.h - 2}Z" />`
        : nothing
    }
    ${line ? svg`<path class="trace" d="M${line}" />` : algorithm(box, values.raw('Algorithm'))}</g>`;
}

/** The buttons of a panel that are no params: DrumSynth's presets, the Vocoder's routings and SeqNote's span. */
import { svg, type SVGTemplateResult } from 'lit';
import type { Area, ModuleView, PatchId, StepperView } from '../core/protocol';
import { here, identity, linked } from '../core/store';
import { need } from '../core/util';
import { act } from '../ui/intents';
import type { Box, Item } from './cells';
import { ROUTINGS } from './compounds';
import { text } from './text';

const STEP_BUTTON = 16;

/** The preset that each DrumSynth matched last. A patch holds nothing about it. */
const lastMatched = new Map<string, number>();

const on = ({ area, index }: ModuleView): { patch: PatchId; area: Area; module: number } => ({
  patch: here(),
  area,
  module: index,
});

function action(box: Box, name: string, face: SVGTemplateResult, run: () => void, disabled = false): SVGTemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    if (event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    run();
  };
  const onPress = (event: PointerEvent): void => {
    if (event.button === 0) event.stopPropagation();
  };
  // A button that looks disabled still asks, since what is on show may be behind. The editor stops at the end.
  return svg`<g data-action tabindex="-1" role="button" aria-label=${name} aria-disabled=${disabled} @click=${run}
    @keydown=${onKey} @pointerdown=${onPress}><title>${name}</title>
    <rect class="hit" x=${box.x} y=${box.y} width=${box.w} height=${box.h} rx="3" />
    <rect class="key" x=${box.x} y=${box.y} width=${box.w} height=${box.h} rx="3" />${face}</g>`;
}

export function routing(at: Item, module: ModuleView): SVGTemplateResult {
  const button = need(at.routing);
  const [short, name] = ROUTINGS[button];
  return action(at, `${short}: ${name}`, text(short, 'value', at.x, at.y + at.h / 2 + 3, at.w), () => {
    act({ do: 'routeVocoder', ...on(module), button, linked: linked() });
  });
}

interface Stepper {
  view: StepperView;
  names: [down: string, up: string];
  step: (by: number) => void;
}

function presets(module: ModuleView): Stepper {
  const view = need(module.preset);
  const key = `${identity()} ${module.area} ${module.index}`;
  if (view.place !== undefined) lastMatched.set(key, view.place);
  return {
    view,
    names: ['Previous preset', 'Next preset'],
    step: (by) => {
      act({
        do: 'stepDrumPreset',
        ...on(module),
        up: by > 0,
        lastMatched: lastMatched.get(key) ?? 0,
        linked: linked(),
      });
    },
  };
}

function span(module: ModuleView, zooms: boolean): Stepper {
  return {
    view: need(module.span)[zooms ? 'zoom' : 'octave'],
    names: zooms ? ['Show more octaves', 'Show fewer octaves'] : ['Show lower notes', 'Show higher notes'],
    step: (by) => {
      act({ do: 'stepNoteSpan', ...on(module), zoomBy: zooms ? by : 0, octaveBy: zooms ? 0 : by });
    },
  };
}

/** A text between a down and an up button. */
export function stepper(at: Item, module: ModuleView): SVGTemplateResult {
  const { view, names, step } = at.text === 'preset' ? presets(module) : span(module, at.text === 'zoom');
  const middle = at.y + at.h / 2;
  const button = (by: number): SVGTemplateResult => {
    const x = by > 0 ? at.x + at.w - STEP_BUTTON : at.x;
    const centre = x + STEP_BUTTON / 2;
    const face =
      at.text === 'zoom'
        ? svg`<path class="needle" d="M${centre - 2.5} ${middle}h5${by > 0 ? 'm-2.5-2.5v5' : ''}" />`
        : svg`<path class="pointer" d="M${centre} ${middle - 2.2 * by}l3.2 ${4.4 * by}h-6.4z" />`;
    const run = (): void => {
      step(by);
    };
    return action(
      { ...at, x, w: STEP_BUTTON },
      names[by > 0 ? 1 : 0],
      face,
      run,
      view.place === (by > 0 ? view.last : 0),
    );
  };
  return svg`<g data-stepper=${at.text} role="group" aria-label="${at.text} ${view.text}"><rect class="well" x=${at.x}
    y=${at.y} width=${at.w} height=${at.h} rx="3" />${button(-1)}<g role="status"
    >${text(view.text, 'value', at.x + STEP_BUTTON, middle + 3, at.w - 2 * STEP_BUTTON)}</g>${button(1)}</g>`;
}

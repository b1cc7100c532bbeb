/** Making and moving cables, with a pointer or without. */
import { nothing } from 'lit';
import type { CanvasArea } from '../core/areas';
import type { JackId } from '../core/protocol';
import { cables, distinctTitle, here, moduleAt, parts, typeOf, ui } from '../core/store';
import { announce, choose } from '../ui/dialogs';
import { act, ask, sends } from '../ui/intents';
import { type Entry, LINE } from '../ui/menu';
import { follow, type Node, within } from '../ui/pointer';
import { drawCables, hang, overlay, same, spotOf } from './cables';
import { moduleNode, onSheet, scrollToward, sheet } from './view';

export const jackAt = (target: EventTarget | null): JackId | undefined =>
  within(target, '[data-jack]')?.dataset.jack?.split(',').map(Number) as JackId | undefined;
const jackNode = (area: CanvasArea, jack: JackId): Node | undefined =>
  moduleNode(area, jack[0])?.querySelector<Node>(`[data-jack="${jack.join()}"]`) ?? undefined;
const neighbours = (area: CanvasArea, jack: JackId): JackId[] =>
  cables(area).flatMap(({ from, to }) => (same(from, jack) ? [to] : same(to, jack) ? [from] : []));

export function jackWords(area: CanvasArea, [index, output, number]: JackId): string {
  const module = moduleAt(area, index);
  if (!module) return '';
  const name = typeOf(module)[output ? 'outputs' : 'inputs'][number]?.name ?? '';
  return `${distinctTitle(module)} ${name} ${output ? 'output' : 'input'}`;
}

let wiring = false;

/** Lights the whole net of a jack, hidden cables too, and says where it leads. */
export function trace(area: CanvasArea, jack: JackId | undefined): void {
  if (wiring) return;
  const net = jack && cables(area).find(({ from, to }) => same(from, jack) || same(to, jack))?.net;
  if (net !== undefined || sheet(area).hasAttribute('data-tracing'))
    overlay(
      area,
      drawCables(
        area,
        cables(area).filter((cable) => cable.net === net),
      ),
    );
  sheet(area).toggleAttribute('data-tracing', net !== undefined);
  if (jack)
    announce(
      `${jackWords(area, jack)}: ${
        neighbours(area, jack)
          .map((other) => jackWords(area, other))
          .join(', ') || 'not connected'
      }`,
    );
}

let lastPress = { jack: '', at: 0 };

export function dragCable(start: PointerEvent, area: CanvasArea, jack: JackId): void {
  const secondPress = lastPress.jack === jack.join() && start.timeStamp - lastPress.at < 350;
  lastPress = { jack: jack.join(), at: start.timeStamp };
  const reroute = (start.ctrlKey || start.metaKey || secondPress) && neighbours(area, jack).length > 0;
  const target = { patch: here(), area, jack };
  const color = jackNode(area, jack)?.classList[1] ?? 'white';
  const anchors = (reroute ? neighbours(area, jack) : [jack])
    .flatMap((each) => [spotOf(area, each) ?? []])
    .filter((spot): spot is [number, number] => spot.length > 0);
  let legal: JackId[] = [];
  let over = false;
  const light = (on: boolean): void => {
    legal.forEach((each) => jackNode(area, each)?.toggleAttribute('data-legal', on));
  };
  /** The jack under the pointer, or else a legal one close by, since a finger is not exact. */
  const nearest = (event: PointerEvent): JackId | undefined => {
    const [x, y] = onSheet(area, event);
    const distance = (each: JackId): number =>
      Math.hypot(...(spotOf(area, each) ?? [Infinity, 0]).map((value, i) => value - (i === 0 ? x : y)));
    return (
      jackAt(document.elementFromPoint(event.clientX, event.clientY)?.closest(`#${area} *`) ?? null) ??
      legal.filter((each) => distance(each) < 16).sort((a, b) => distance(a) - distance(b))[0]
    );
  };
  void ask({ do: 'findTargets', ...target, reroute }).then((found) => {
    legal = found ?? [];
    light(!over);
  });
  follow(start, {
    move: (event) => {
      wiring = true;
      lastPress.jack = '';
      scrollToward(area, event);
      sheet(area).toggleAttribute('data-tracing', true);
      const near = nearest(event);
      const end =
        (near && legal.some((each) => same(each, near)) ? spotOf(area, near) : undefined) ?? onSheet(area, event);
      overlay(
        area,
        anchors.map((anchor) => hang(anchor, end, color)),
      );
    },
    end: (event, moved) => {
      const to = nearest(event);
      if (!moved || (to && same(to, jack))) return;
      if (to) act({ do: reroute ? 'reroute' : 'connect', ...target, to });
      else if (reroute) act({ do: 'pullOut', ...target });
    },
    done: () => {
      [wiring, over] = [false, true];
      light(false);
      overlay(area, nothing);
      sheet(area).removeAttribute('data-tracing');
    },
  });
}

export async function connectByName(area: CanvasArea, jack: JackId, reroute = false): Promise<void> {
  const target = { patch: here(), area, jack };
  const legal = (await ask({ do: 'findTargets', ...target, reroute })) ?? [];
  choose(
    `${reroute ? 'Move the plugs of' : 'Connect'} ${jackWords(area, jack)} to`,
    legal.map((to) => ({
      label: jackWords(area, to),
      run: () => {
        act({ do: reroute ? 'reroute' : 'connect', ...target, to }, `Connected to ${jackWords(area, to)}.`);
      },
    })),
  );
}

export function jackMenu(area: CanvasArea, jack: JackId): Entry[] {
  const disabled = neighbours(area, jack).length === 0;
  const target = { patch: here(), area, jack };
  const goTo = (other: JackId): Entry => ({
    label: jackWords(area, other),
    run: () => {
      ui.area = area;
      jackNode(area, other)?.focus();
    },
  });
  return [
    {
      label: 'Connect to…',
      keys: 'Enter',
      run: () => {
        void connectByName(area, jack);
      },
    },
    {
      label: 'Move the plugs to…',
      disabled,
      run: () => {
        void connectByName(area, jack, true);
      },
    },
    { label: 'Go to', disabled, entries: neighbours(area, jack).map(goTo) },
    LINE,
    { label: 'Disconnect', disabled, run: sends({ do: 'disconnect', ...target }) },
    { label: 'Break', disabled, run: sends({ do: 'breakAt', ...target }) },
    {
      label: 'Colour',
      disabled,
      entries: parts.catalog.cableColors
        .filter((color) => color !== 'white')
        .map((color) => ({
          label: color,
          swatch: `var(--${color})`,
          run: sends({ do: 'recolorCables', ...target, color }),
        })),
    },
    { label: 'Delete', disabled, run: sends({ do: 'deleteBranch', ...target }) },
    LINE,
    { label: 'Delete unused cables', run: sends({ do: 'deleteUnusedCables', patch: target.patch }) },
  ];
}

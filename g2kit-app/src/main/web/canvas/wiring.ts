/** Making and moving cables, with a pointer or without. */
import { nothing } from 'lit';
import { type Area, CABLE_COLORS, type Jack } from '../model';
import { announce, choose } from '../overlay/dialogs';
import { type Entry, LINE } from '../overlay/menu';
import { follow, type Node, within } from '../pointer';
import { act, ask, here } from '../socket';
import { cables, moduleAt, distinctTitle, typeOf, ui } from '../store';
import { drawCables, hang, overlay, same, spotOf } from './cables';
import { moduleNode, onSheet, scrollToward, sheet } from './view';

export const jackAt = (target: EventTarget | null): Jack | undefined => within(target, '[data-jack]')?.dataset.jack?.split(',').map(Number) as Jack | undefined;
const jackNode = (area: Area, jack: Jack): Node | undefined => moduleNode(area, jack[0])?.querySelector<Node>(`[data-jack="${jack.join()}"]`) ?? undefined;
const neighbours = (area: Area, jack: Jack): Jack[] => cables(area).flatMap(({ from, to }) => (same(from, jack) ? [to] : same(to, jack) ? [from] : []));

function jackWords(area: Area, [index, output, number]: Jack): string {
  const module = moduleAt(area, index);
  return module ? `${distinctTitle(module)} ${typeOf(module)[output ? 'outputs' : 'inputs'][number]?.name ?? ''} ${output ? 'output' : 'input'}` : '';
}

let wiring = false;

/** Lights the whole net of a jack, hidden cables too, and says where it leads. */
export function trace(area: Area, jack: Jack | undefined): void {
  if (wiring) return;
  const net = jack && cables(area).find(({ from, to }) => same(from, jack) || same(to, jack))?.net;
  if (net !== undefined || sheet(area).hasAttribute('data-tracing')) overlay(area, drawCables(area, cables(area).filter((cable) => cable.net === net)));
  sheet(area).toggleAttribute('data-tracing', net !== undefined);
  if (jack) announce(`${jackWords(area, jack)}: ${neighbours(area, jack).map((other) => jackWords(area, other)).join(', ') || 'not connected'}`);
}

let lastPress = { jack: '', at: 0 };

export function dragCable(start: PointerEvent, area: Area, jack: Jack): void {
  const secondPress = lastPress.jack === jack.join() && start.timeStamp - lastPress.at < 350;
  lastPress = { jack: jack.join(), at: start.timeStamp };
  const reroute = (start.ctrlKey || start.metaKey || secondPress) && neighbours(area, jack).length > 0;
  const target = { ...here(), area, jack };
  const color = jackNode(area, jack)?.classList[1] ?? 'white';
  const anchors = (reroute ? neighbours(area, jack) : [jack]).flatMap((each) => [spotOf(area, each) ?? []]).filter((spot): spot is [number, number] => spot.length > 0);
  let legal: Jack[] = [];
  let over = false;
  const light = (on: boolean): void => { legal.forEach((each) => jackNode(area, each)?.toggleAttribute('data-legal', on)); };
  /** A near miss counts, which a finger needs. */
  const nearest = (event: PointerEvent): Jack | undefined => {
    const [x, y] = onSheet(area, event);
    const distance = (each: Jack): number => Math.hypot(...(spotOf(area, each) ?? [Infinity, 0]).map((value, i) => value - (i === 0 ? x : y)));
    return jackAt(document.elementFromPoint(event.clientX, event.clientY)?.closest(`#${area} *`) ?? null) ?? legal.filter((each) => distance(each) < 16).sort((a, b) => distance(a) - distance(b))[0];
  };
  void ask<Jack[]>('targets', { ...target, reroute }).then((found) => {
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
      const end = (near && legal.some((each) => same(each, near)) ? spotOf(area, near) : undefined) ?? onSheet(area, event);
      overlay(area, anchors.map((anchor) => hang(anchor, end, color)));
    },
    end: (event, moved) => {
      const to = nearest(event);
      if (!moved || (to && same(to, jack))) return;
      if (to) act(reroute ? 'reroute' : 'connect', { ...target, to });
      else if (reroute) act('pullOut', target);
    },
    done: () => {
      [wiring, over] = [false, true];
      light(false);
      overlay(area, nothing);
      sheet(area).removeAttribute('data-tracing');
    },
  });
}

export async function connectByName(area: Area, jack: Jack, reroute = false): Promise<void> {
  const target = { ...here(), area, jack };
  const legal = await ask<Jack[]>('targets', { ...target, reroute }) ?? [];
  choose(`${reroute ? 'Move the plugs of' : 'Connect'} ${jackWords(area, jack)} to`, legal.map((to) => ({
    label: jackWords(area, to), run: () => { act(reroute ? 'reroute' : 'connect', { ...target, to }, `Connected to ${jackWords(area, to)}.`); },
  })));
}

export function jackMenu(area: Area, jack: Jack): Entry[] {
  const disabled = neighbours(area, jack).length === 0;
  const target = { ...here(), area, jack };
  const simple = (label: string, name: string, off = disabled): Entry => ({ label, disabled: off, run: () => { act(name, target); } });
  const goTo = (other: Jack): Entry => ({ label: jackWords(area, other), run: () => { ui.area = area; jackNode(area, other)?.focus(); } });
  return [
    { label: 'Connect to…', keys: 'Enter', run: () => { void connectByName(area, jack); } },
    { label: 'Move the plugs to…', disabled, run: () => { void connectByName(area, jack, true); } },
    { label: 'Go to', disabled, entries: neighbours(area, jack).map(goTo) },
    LINE,
    simple('Disconnect', 'disconnect'),
    simple('Break', 'break'),
    { label: 'Colour', disabled, entries: CABLE_COLORS.slice(0, 6).map((color) => ({ label: color, swatch: `var(--${color})`, run: () => { act('recolor', { ...target, color }); } })) },
    simple('Delete', 'deleteBranch'),
    LINE,
    simple('Delete unused cables', 'deleteUnusedCables', false),
  ];
}

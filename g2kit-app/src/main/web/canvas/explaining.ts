/** What the canvas tells about the jack or the title that has the pointer or the focus. */
import { nothing } from 'lit';
import type { CanvasArea } from '../core/areas';
import type { CableView, JackId } from '../core/protocol';
import { cables, typeOf, ui } from '../core/store';
import { HELP } from '../panel/help';
import { Hint } from '../ui/hint';
import { isDragging, within } from '../ui/pointer';
import { drawCables, overlay } from './cables';
import { jackAt, jackWords, neighbours, netAt } from './jacks';
import { moduleOf, sheet, TITLE } from './view';

const hint = new Hint();
let explained: { area: CanvasArea; node: Element; cables: CableView[] } | undefined;

/** Lights the whole net of a jack, hidden cables too. */
function trace(area: CanvasArea, jack: JackId | undefined): void {
  const net = jack ? netAt(area, jack) : [];
  if (net.length > 0) overlay(area, drawCables(area, net));
  else if (sheet(area).hasAttribute('data-tracing')) overlay(area, nothing);
  sheet(area).toggleAttribute('data-tracing', net.length > 0);
}

function wordsFor(area: CanvasArea, target: EventTarget | null): string {
  const [jack, module] = [jackAt(target), moduleOf(area, target)];
  if (jack) {
    const others = neighbours(area, jack).map((other) => jackWords(area, other));
    return `${jackWords(area, jack)}: ${others.join(', ') || 'not connected'}`;
  }
  if (!module || !within(target, TITLE)) return '';
  return `${typeOf(module).longName}: ${HELP[typeOf(module).name] ?? 'its values and cables are kept.'}`;
}

/** With no target, or with one that there is nothing to say about, it takes back what it has said. */
export function explain(area: CanvasArea, target: EventTarget | null): void {
  // A drag has the overlay and the status line to itself.
  const isBusy = isDragging() || ui.lifted !== null;
  const words = isBusy ? '' : wordsFor(area, target);
  hint.say(words);
  explained = words && target instanceof Element ? { area, node: target, cables: cables(area) } : undefined;
  if (!isBusy) trace(area, jackAt(target));
}

/** A module can be deleted, or a cable undone, under a pointer that does not move. */
export function dropStaleExplanation(): void {
  if (explained && (!explained.node.isConnected || explained.cables !== cables(explained.area)))
    explain(explained.area, null);
}

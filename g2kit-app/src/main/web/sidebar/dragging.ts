/** Dragging rows or files onto a place in the organiser, with a sign of what letting go will do. */
import type { BankLocation, Placing } from '../core/protocol';
import { limits, redraw } from '../core/store';
import { toast } from '../ui/dialogs';
import { listDx7Files } from '../ui/files';
import { follow, under, within } from '../ui/pointer';
import { arrive, bring, wordsFor } from './arranging';
import { hasFiles, putFiles } from './files';
import type { Item } from './items';
import { placeName } from './memory';
import { type Pane, PANES } from './pane';

/** The part of a row's height, at its top and at its bottom, that means "between". */
const EDGE = 0.27;
/** How near to the end of a list, in pixels, a drag scrolls it. */
const SCROLL_ZONE = 28;

export interface Aim {
  pane: Pane;
  to: BankLocation;
  placing: Placing;
  copy: boolean;
  count: number;
  sign: 'fill' | 'swap' | 'overwrite' | 'before' | 'after' | 'refused';
  words: string;
}

/** What is being dragged: rows, or else a number of files. */
type Load = Item[] | number;

export const drag = { aim: undefined as Aim | undefined, lifted: [] as Item[] };
const chip = Object.assign(document.createElement('div'), { className: 'chip aim' });
let endedAt = 0;

/** A drag that ends where it began also fires a click. */
export const hasJustDragged = (): boolean => performance.now() - endedAt < 50;

const loadWords = (load: Load): string =>
  typeof load === 'number' ? (load > 1 ? `${load} files` : 'the file') : wordsFor(load);

function aimAt(event: MouseEvent, load: Load): Aim | undefined {
  const cell = under(event, '.pane [role=option]');
  const pane = PANES.find((each) => each.node?.contains(cell));
  const index = Number(cell?.dataset.index);
  const item = pane?.items()[index];
  if (!cell || !pane || !item?.place) return undefined;
  const [to, what] = [item.place, loadWords(load)];
  const rows = typeof load === 'number' ? [] : load;
  const count = typeof load === 'number' ? Math.max(1, load) : load.length;
  const fromBank = rows[0]?.place !== undefined;
  const copy = fromBank && (event.ctrlKey || event.metaKey || event.altKey);
  const leaves = (other: Item): boolean => fromBank && !copy && rows.some(({ key }) => key === other.key);
  const aim = (sign: Aim['sign'], placing: Placing, words: string): Aim => ({
    pane,
    to,
    placing,
    copy,
    count,
    sign,
    words,
  });

  if (rows.length > 0 && rows.every(({ kind }) => kind !== to.kind))
    return aim('refused', 'over', `Only ${to.kind === 'patch' ? 'patches' : 'performances'} go into this bank`);
  if (count === 1 && leaves(item)) return undefined;
  const box = cell.getBoundingClientRect();
  const height = (event.clientY - box.top) / box.height;
  if (!item.look && (height < EDGE || height > 1 - EDGE)) {
    const side = height < EDGE ? 'before' : 'after';
    const room = pane.items().filter((other) => other.look ?? leaves(other)).length;
    return room < count
      ? aim('refused', side, `This bank has too few free places to insert ${what}`)
      : aim(side, side, `Insert ${copy ? 'a copy of ' : ''}${what} ${side} '${item.name}'`);
  }
  if (index + count > limits().placesPerBank)
    return aim('refused', 'over', `There is no room for ${what} from here on`);
  const inTheWay = pane
    .items()
    .slice(index, index + count)
    .filter((other) => !other.look && !leaves(other));
  if (inTheWay.length === 0)
    return aim(
      'fill',
      'over',
      `${copy ? 'Copy' : fromBank ? 'Move' : 'Store'} ${what} ${fromBank ? 'to' : 'at'} ${placeName(to)}`,
    );
  return fromBank && !copy && !event.shiftKey
    ? aim('swap', 'swap', `Swap ${what} with ${wordsFor(inTheWay)}`)
    : aim('overwrite', 'over', `Overwrite ${wordsFor(inTheWay)} with ${copy ? 'a copy of ' : ''}${what}`);
}

function showAim(event: MouseEvent, load: Load): void {
  const aim = aimAt(event, load);
  if (aim?.words !== drag.aim?.words || aim?.to !== drag.aim?.to) {
    drag.aim = aim;
    redraw();
  }
  chip.textContent = aim?.words ?? loadWords(load);
  chip.dataset.sign = aim?.sign ?? '';
  document.body.append(chip);
  // It stands above the pointer, where a finger does not hide it.
  const x = Math.max(4, Math.min(event.clientX + 14, innerWidth - chip.offsetWidth - 4));
  chip.style.translate = `${x}px ${event.clientY - chip.offsetHeight - 22}px`;
}

function endAim(): void {
  [drag.aim, drag.lifted] = [undefined, []];
  chip.remove();
  redraw();
}

function isAccepted(aim: Aim | undefined): aim is Aim {
  if (aim?.sign === 'refused') toast(`${aim.words}.`, true);
  else aim?.pane.node?.focus({ preventScroll: true });
  return aim !== undefined && aim.sign !== 'refused';
}

/** Returns whether it scrolled. */
function scrollNear({ clientX, clientY }: MouseEvent): boolean {
  return PANES.some(({ node, bank }) => {
    const box = node?.getBoundingClientRect();
    if (!node || !box || !bank || clientX < box.left || clientX > box.right) return false;
    const before = node.scrollTop;
    node.scrollTop += clientY < box.top + SCROLL_ZONE ? -8 : clientY > box.bottom - SCROLL_ZONE ? 8 : 0;
    return node.scrollTop !== before;
  });
}

/** `take` gives the rows, once the pointer has moved. */
export function dragRows(start: PointerEvent, take: () => Item[]): void {
  let last: PointerEvent | undefined;
  const scrolling = setInterval(() => {
    if (last && scrollNear(last)) showAim(last, drag.lifted);
  }, 30);
  follow(start, {
    move: (event, dx, dy) => {
      // A click with an unsteady hand must not rearrange a bank.
      if (!last && Math.hypot(dx, dy) < 6) return;
      if (!last) drag.lifted = take();
      last = event;
      showAim(event, drag.lifted);
    },
    end: (event) => {
      const aim = last && aimAt(event, drag.lifted);
      if (last) endedAt = performance.now();
      if (isAccepted(aim)) void bring(drag.lifted, aim.pane, aim.to, aim.placing, aim.copy);
    },
    done: () => {
      clearInterval(scrolling);
      endAim();
    },
  });
}

/** No file that is dropped here opens in a slot, which is hidden. Beside the places, a DX7 file is listed. */
export function onFileDrag(event: DragEvent): void {
  if (!hasFiles(event)) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === 'dragover') {
    showAim(event, event.dataTransfer?.items.length ?? 1);
    return;
  }
  if (event.type === 'dragleave' && within(event.relatedTarget, '.organiser')) return;
  endAim();
  if (event.type !== 'drop') return;
  const files = [...(event.dataTransfer?.files ?? [])];
  // How many places files need is known only when the server has read them.
  const aim = aimAt(event, 1);
  if (!aim)
    void listDx7Files(files).then((all) => {
      if (!all) toast('Drop files onto a place of a bank.');
    });
  else if (isAccepted(aim)) void arrive(aim.pane, putFiles(files, aim.to, aim.placing));
}

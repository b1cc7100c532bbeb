/** How the focus came to where it is, and taking it from one region of the page to another. */
import { within } from '../ui/pointer';

const REGIONS = '.top, .tools, aside, main, .dock, #scopes, footer.bar';
const MOVES = /^(Tab|Arrow\w+|Home|End|Page\w+|F6)$/;

const lastIn = new WeakMap<Element, HTMLElement | SVGElement>();
let byKeys = true;
let lastKey = '';

/** False from a click or a tap until a key moves the focus. */
export const isFocusByKeys = (): boolean => byKeys;

export function installFocus(): void {
  addEventListener(
    'pointerdown',
    () => {
      [byKeys, lastKey] = [false, ''];
    },
    true,
  );
  addEventListener(
    'keydown',
    (event) => {
      lastKey = event.key;
    },
    true,
  );
  addEventListener('focusin', ({ target }) => {
    const [region, node] = [within(target, REGIONS), within(target, '*')];
    // A menu or a dialog is in no region. It gives the focus back to what was clicked.
    if (!region || !node) return;
    lastIn.set(region, node);
    byKeys ||= MOVES.test(lastKey);
  });
}

/** Gives the focus to what had it there last, or else to the first Tab stop. Returns whether anything took it. */
function enter(region: HTMLElement): boolean {
  const stops = region.querySelectorAll<HTMLElement>('button, input, select, textarea, [tabindex]');
  return [lastIn.get(region), ...[...stops].filter((node) => node.tabIndex >= 0), region].some((node) => {
    node?.focus();
    return region.contains(document.activeElement);
  });
}

/** Goes on to the next region that is on show, or back. */
export function jump(way: 1 | -1): void {
  const regions = [...document.querySelectorAll<HTMLElement>(REGIONS)];
  if (way < 0) regions.reverse();
  const after = regions.findIndex((region) => region.contains(document.activeElement)) + 1;
  [...regions.slice(after), ...regions.slice(0, after)].some(enter);
}

export function skipToPatch(): void {
  const main = document.querySelector('main');
  if (main) enter(main);
}

/** Makes a toolbar, a list or a grid one Tab stop, with the arrow keys, Home and End inside. */
import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

export interface Roving {
  /** A selector for what the arrows visit. Without one, they visit the buttons. */
  items?: string;
  /** A row takes Left and Right, and a column Up and Down. A grid takes all four, and goes by what is on the screen. */
  shape?: 'row' | 'column' | 'grid';
}

const CHOSEN = '[aria-pressed=true], [aria-selected=true], [aria-checked=true], [aria-current=true]';
/** These need the arrows for themselves. */
const FIELDS = 'textarea, select, input:not([type=checkbox], [type=range])';
/** In a row, these are turned by Up, Down, Home and End. */
const SLIDERS = '[type=range], [role=slider]';

const isUsable = (item: HTMLElement): boolean => !item.matches(':disabled') && item.getClientRects().length > 0;

/** The item in the next row up or down that is nearest to the same column. */
function across(items: HTMLElement[], from: HTMLElement, way: number): HTMLElement | undefined {
  const start = from.getBoundingClientRect();
  return items
    .map((item) => {
      const box = item.getBoundingClientRect();
      const gap = way > 0 ? box.top - start.bottom : start.top - box.bottom;
      return { item, gap, cost: gap * 50 + Math.abs(box.left + box.right - start.left - start.right) / 2 };
    })
    .filter(({ item, gap }) => item !== from && gap > -2)
    .sort((a, b) => a.cost - b.cost)[0]?.item;
}

class RovingDirective extends Directive {
  private group: Element | undefined;
  private options: Required<Roving> = { items: 'button', shape: 'row' };
  private last: HTMLElement | undefined;

  render(options: Roving = {}): unknown {
    Object.assign(this.options, options);
    return noChange;
  }

  override update({ element }: ElementPart, [options]: [Roving?]): unknown {
    if (!this.group) {
      this.group = element;
      element.addEventListener('keydown', (event) => {
        this.onKey(event as KeyboardEvent);
      });
      element.addEventListener('focusin', () => {
        this.placeStop();
      });
    }
    // The items are drawn after their group.
    queueMicrotask(() => {
      this.placeStop();
    });
    return this.render(options);
  }

  private items(): HTMLElement[] {
    return [...(this.group?.querySelectorAll<HTMLElement>(this.options.items) ?? [])];
  }

  /** Tab comes to the item with the focus, else to the only chosen one, else to the one that had the focus last. */
  private placeStop(): void {
    const items = this.items();
    const focused = items.find((item) => item === document.activeElement);
    const chosen = items.filter((item) => item.matches(CHOSEN));
    this.last = focused ?? items.find((item) => item === this.last);
    const stop =
      [focused, chosen.length === 1 ? chosen[0] : undefined, this.last, ...items].find(
        (item) => item && isUsable(item),
      ) ?? items[0];
    for (const item of items) {
      const index = item === stop ? '0' : '-1';
      if (item.getAttribute('tabindex') !== index) item.setAttribute('tabindex', index);
    }
  }

  private onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
    const items = this.items().filter(isUsable);
    const from = items.find((item) => item === event.target);
    if (!from || from.matches(FIELDS)) return;
    const { shape } = this.options;
    if (from.matches(SLIDERS) && /^(Home|End)$/.test(event.key)) return;
    const sideways = shape === 'column' ? undefined : { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    const upright = shape === 'row' ? undefined : { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const at = items.indexOf(from);
    let to: HTMLElement | undefined;
    if (event.key === 'Home' || event.key === 'End') to = items.at(event.key === 'Home' ? 0 : -1);
    else if (sideways) to = shape === 'row' ? items.at((at + sideways) % items.length) : items[at + sideways];
    else if (upright) to = shape === 'grid' ? across(items, from, upright) : items[at + upright];
    else return;
    event.preventDefault();
    to?.focus();
  }
}

/** Goes inside the tag of the group. It sets the `tabindex` of the items, so their templates must not. */
export const roving = directive(RovingDirective);

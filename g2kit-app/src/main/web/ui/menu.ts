/** Pop-up menus. A submenu takes the place of its parent, which works with a finger too. */
import { html, nothing, render } from 'lit';
import { parts } from '../core/store';

export interface Entry {
  label: string;
  keys?: string;
  checked?: boolean;
  disabled?: boolean;
  swatch?: string;
  run?: () => void;
  entries?: Entry[];
}

export const LINE: Entry = { label: '' };
export interface Point {
  clientX: number;
  clientY: number;
}

/** While the computer's keys play, a letter needs Shift. */
export const shownKeys = ({ keys }: Entry): string | undefined =>
  parts.sound.keysPlay ? keys?.replace(/^[A-Z](?=,|$)/, 'Shift+$&') : keys;

let closeOpen = (): void => undefined;

export function below(element: EventTarget | null): Point {
  const box = (element as Element).getBoundingClientRect();
  return { clientX: box.left, clientY: Math.min(box.bottom, box.top + 40) + 2 };
}

export function menu(at: Point, entries: Entry[]): void {
  closeOpen();
  const opener = document.activeElement as HTMLElement | null;
  const box = Object.assign(document.createElement('div'), { className: 'menu' });
  box.setAttribute('role', 'menu');
  // A screen reader that goes by regions would otherwise pass the menu by.
  const region = document.createElement('section');
  region.setAttribute('aria-label', 'Menu');
  region.append(box);
  const stop = new AbortController();
  const close = (): void => {
    stop.abort();
    region.remove();
    opener?.focus({ preventScroll: true });
    closeOpen = () => undefined;
  };
  const buttons = (): HTMLButtonElement[] => [...box.querySelectorAll<HTMLButtonElement>('button:enabled')];
  const show = (shown: Entry[]): void => {
    box.classList.toggle('long', shown.length > 24);
    render(
      shown.map((entry) =>
        entry === LINE
          ? html`<hr />`
          : html` <button
              role=${entry.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
              aria-checked=${entry.checked ?? nothing}
              aria-haspopup=${entry.entries ? 'menu' : nothing}
              ?disabled=${entry.disabled}
              @click=${() => {
                if (entry.entries) {
                  show(entry.entries);
                  return;
                }
                close();
                entry.run?.();
              }}
            >
              ${entry.swatch ? html`<i class="swatch" style="background:${entry.swatch}"></i>` : nothing}<span
                >${entry.label}</span
              ><kbd aria-hidden="true">${entry.entries ? '›' : shownKeys(entry)}</kbd>
            </button>`,
      ),
      box,
    );
    box.style.left = `${Math.max(4, Math.min(at.clientX, innerWidth - box.offsetWidth - 4))}px`;
    box.style.top = `${Math.max(4, Math.min(at.clientY, innerHeight - box.offsetHeight - 4))}px`;
    (buttons().find((button) => button.matches('[aria-checked=true]')) ?? buttons()[0])?.focus();
  };
  box.onkeydown = (event) => {
    const all = buttons();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    event.stopPropagation();
    if (step) all.at((all.indexOf(event.target as HTMLButtonElement) + step) % all.length)?.focus();
    else if (event.key === 'Home' || event.key === 'End') all.at(event.key === 'Home' ? 0 : -1)?.focus();
    else if (event.key === 'ArrowLeft') show(entries);
    else if (event.key === 'ArrowRight' && (event.target as HTMLElement).hasAttribute('aria-haspopup'))
      (event.target as HTMLElement).click();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  };
  box.oncontextmenu = (event) => {
    event.preventDefault();
  };
  addEventListener(
    'pointerdown',
    (event) => {
      if (!box.contains(event.target as Element)) close();
    },
    { capture: true, signal: stop.signal },
  );
  closeOpen = close;
  document.body.append(region);
  show(entries);
}

/** Several keys for one command are set apart by commas. */
export const entry = (label: string, keys: string, run: () => unknown, more: Partial<Entry> = {}): Entry => ({
  label,
  keys,
  run: () => {
    run();
  },
  ...more,
});

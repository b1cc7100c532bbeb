/** Dialogs, lists to choose from, and messages. */
import { html, nothing, render, type TemplateResult } from 'lit';
import { matching } from '../core/matching';
import { identity, isReady, parts, ui } from '../core/store';
import { isDragging } from './pointer';

export interface Modal<T> {
  close: (result?: T) => void;
  repaint: () => void;
}

const shelf = document.getElementById('toasts');

/** Puts the messages above the dialog that is open. A browser without popovers needs them inside it. */
function raiseToasts(): void {
  if (!shelf) return;
  if (!('popover' in HTMLElement.prototype)) {
    ([...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body).append(shelf);
    return;
  }
  // Some browsers throw if a popover that is hidden is hidden again.
  if (shelf.matches(':popover-open')) shelf.hidePopover();
  shelf.showPopover();
}

export function modal<T>(name: string, view: (self: Modal<T>) => TemplateResult, look = ''): Promise<T | undefined> {
  const dialog = Object.assign(document.createElement('dialog'), { className: look });
  dialog.setAttribute('aria-label', name);
  return new Promise((resolve) => {
    const self: Modal<T> = {
      close: (result) => {
        dialog.close();
        dialog.remove();
        raiseToasts();
        resolve(result);
      },
      repaint: () => {
        render(view(self), dialog);
      },
    };
    dialog.onclose = () => {
      self.close();
    };
    self.repaint();
    document.body.append(dialog);
    dialog.showModal();
    raiseToasts();
    dialog.querySelector<HTMLInputElement>('input[autofocus]')?.select();
  });
}

function prompt(name: string, value: string, maxLength = 200): Promise<string | undefined> {
  return modal<string>(
    name,
    ({ close }) =>
      html` <form
        @submit=${(event: SubmitEvent) => {
          event.preventDefault();
          close((event.target as HTMLFormElement).querySelector('input')?.value);
        }}
      >
        <label class="wide"
          ><h2>${name}</h2>
          <input autofocus .value=${value} maxlength=${maxLength} spellcheck="false"
        /></label>
        <footer>
          <button
            type="button"
            @click=${() => {
              close();
            }}
          >
            Cancel</button
          ><button class="primary">OK</button>
        </footer>
      </form>`,
  );
}

/** Asks for a text, and uses it unless the user cancels. */
export function withText(name: string, value: string, maxLength: number, use: (text: string) => void): void {
  void prompt(name, value, maxLength).then((text) => {
    if (text !== undefined) use(text);
  });
}

export interface Choice {
  label: string;
  detail?: string;
  run: () => void;
}

export function choose(name: string, all: Choice[]): void {
  let shown = all.slice(0, 200);
  let at = 0;
  void modal<Choice>(
    name,
    ({ close, repaint }) =>
      html` <input
          autofocus
          role="combobox"
          aria-expanded="true"
          aria-controls="choices"
          aria-activedescendant="choice-${at}"
          aria-label=${name}
          placeholder=${name}
          spellcheck="false"
          @input=${(event: Event) => {
            shown = matching(all, (event.target as HTMLInputElement).value).slice(0, 200);
            at = 0;
            repaint();
          }}
          @keydown=${(event: KeyboardEvent) => {
            const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
            if (step === undefined) return;
            event.preventDefault();
            if (step === 0) {
              close(shown[at]);
              return;
            }
            at = (at + step + shown.length) % Math.max(1, shown.length);
            repaint();
            document.getElementById(`choice-${at}`)?.scrollIntoView({ block: 'nearest' });
          }}
        />
        <ul id="choices" role="listbox" class="list" aria-label=${name}>
          ${shown.map(
            (choice, i) =>
              html`<li
                id="choice-${i}"
                role="option"
                aria-selected=${i === at}
                @click=${() => {
                  close(choice);
                }}
              >
                <span>${choice.label}</span> <small>${choice.detail}</small>
              </li>`,
          )}
        </ul>
        ${shown.length === 0 ? html`<p class="hint">Nothing matches.</p>` : nothing}
        <footer>
          <button
            @click=${() => {
              close();
            }}
          >
            Cancel
          </button>
        </footer>`,
    'chooser',
  ).then((choice) => choice?.run());
}

/** Takes away the messages that are no longer true. */
export function dismissToasts(which: (text: string) => boolean = () => true): void {
  for (const note of [...(shelf?.children ?? [])]) if (which(note.textContent)) note.remove();
}

export function toast(text: string, error = false): void {
  const note = Object.assign(document.createElement('p'), { textContent: text });
  note.setAttribute('role', error ? 'alert' : 'status');
  [...(shelf?.children ?? [])]
    .filter((old, i, all) => old.textContent === text || i < all.length - 3)
    .forEach((old) => {
      old.remove();
    });
  note.onclick = () => {
    note.remove();
  };
  shelf?.append(note);
  raiseToasts();
  setTimeout(
    () => {
      note.remove();
    },
    6000 + text.length * 60,
  );
}

/** What the status line says, and of which state of the patch. A description is of what is pointed at. */
let status = { text: '', state: '', isDescription: false };

/** It changes with each edit, and with the patch on show. */
function state(): string {
  if (!isReady()) return '';
  const { unsaved, slots } = parts.performance;
  return [identity(), ui.edits, unsaved, ...slots.map((each) => each.unsaved)].join();
}

/** The line at the bottom of the window, which screen readers speak. It goes with the next edit or the next patch. */
export function announce(text: string): void {
  status = { text, state: state(), isDescription: false };
  const line = document.getElementById('said');
  if (line) line.textContent = text;
}

/** Says what is under the pointer or has the focus, until either moves on. */
export function describe(text: string): void {
  announce(text);
  status.isDescription = true;
}

/** Clears the status line if it still says this. */
export function retract(text: string): void {
  if (status.text === text) announce('');
}

/** To be called after each drawing. What a drag says outlasts the edits of that drag. */
export function followStatus(): void {
  if (status.text && status.state !== state() && !isDragging()) announce('');
}

export function installStatus(): void {
  const forget = (): void => {
    if (status.isDescription) announce('');
  };
  addEventListener('pointerout', forget, true);
  addEventListener('focusout', forget, true);
  // The drag is over only when its own listeners have run.
  for (const end of ['pointerup', 'pointercancel', 'keyup']) addEventListener(end, () => setTimeout(followStatus));
}

/** Form fields that show what the synth holds, except while the user is typing in them. */
import { html, noChange, nothing, type TemplateResult } from 'lit';
import { type AttributePart, Directive, directive } from 'lit/directive.js';
import { live } from 'lit/directives/live.js';
import { limits, redraw } from '../core/store';
import { toast } from './dialogs';
import { within } from './pointer';

const ONE_LINE = 'input:not([type=checkbox], [type=radio], [type=range])';
export const TEXT_FIELD = `textarea, ${ONE_LINE}`;

let typedIn: EventTarget | null = null;
/** What the field with the focus held before the typing began. */
let before = '';

function retype(field: HTMLInputElement, text: string): void {
  field.value = text;
  field.dispatchEvent(new Event('input', { bubbles: true }));
  typedIn = null;
  redraw();
}

/** A search takes effect as it is typed, so cancelling it means ending it. */
export function clearSearch(field: Element): void {
  if (field instanceof HTMLInputElement && field.type === 'search') retype(field, '');
}

/** With its old text back, a field reports no change when it loses the focus. */
function cancelTyping({ key, isComposing, target }: KeyboardEvent): void {
  if (key !== 'Escape' || isComposing || target !== typedIn || !(target instanceof HTMLInputElement)) return;
  if (target.matches(ONE_LINE) && target.type !== 'search') retype(target, before);
}

/** After this pause, the user has looked up from the keys. */
const TYPING_PAUSE_MILLIS = 1500;
let lastTyped: { field: Element; at: number } | undefined;

/** Another tab, or the synth, can take a field away in mid-sentence. The rest of it must not run as shortcuts. */
function catchStrayTyping(event: KeyboardEvent): void {
  if (!lastTyped || event.key === 'Shift') return;
  const isText = /^(.|Backspace)$/u.test(event.key) && !event.ctrlKey && !event.metaKey;
  if (!isText || event.timeStamp - lastTyped.at > TYPING_PAUSE_MILLIS) lastTyped = undefined;
  else if (!lastTyped.field.isConnected) {
    lastTyped.at = event.timeStamp;
    event.preventDefault();
    event.stopImmediatePropagation();
    toast('Another patch has come on show, so the field that you were typing in has gone.');
  }
}

export function installFields(): void {
  const on = <Type extends keyof WindowEventMap>(type: Type, action: (event: WindowEventMap[Type]) => void): void => {
    addEventListener(type, action, true);
  };
  on('beforeinput', (event) => {
    if (event.target !== typedIn) before = valueOf(event);
  });
  on('input', (event) => {
    typedIn = event.target;
    const field = within(event.target, `:is(${TEXT_FIELD}):not(dialog *)`);
    lastTyped = field ? { field, at: event.timeStamp } : undefined;
  });
  on('pointerdown', () => {
    lastTyped = undefined;
  });
  on('keydown', catchStrayTyping);
  for (const type of ['change', 'focusout'] as const) {
    on(type, () => {
      typedIn = null;
    });
  }
  on('keydown', cancelTyping);
}

export const held = directive(
  class extends Directive {
    render(value: string): unknown {
      return value;
    }

    override update(part: AttributePart, [value]: [string]): unknown {
      const field = part.element as HTMLInputElement;
      if ((field !== typedIn || field !== document.activeElement) && field.value !== value) field.value = value;
      return noChange;
    }
  },
);

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

export function check(label: string, on: boolean, change: (on: boolean) => void, name?: string): TemplateResult {
  return html`<label class="check"
    ><input
      type="checkbox"
      aria-label=${name ?? nothing}
      .checked=${live(on)}
      @change=${() => {
        change(!on);
      }}
    />${label}</label
  >`;
}

/** The options stand for the numbers from `first` on. */
export function select(
  label: string,
  options: string[],
  value: number,
  change: (value: number) => void,
  { first = 0, name = label } = {},
): TemplateResult {
  const known = options[value - first] !== undefined;
  return html`<label class="field"
    >${label ? html`<span>${label}</span>` : nothing}<select
      aria-label=${name}
      @change=${(event: Event) => {
        change(Number(valueOf(event)));
      }}
    >
      ${options.map(
        (option, i) => html`<option value=${first + i} .selected=${live(first + i === value)}>${option}</option>`,
      )}
      ${known ? nothing : html`<option disabled selected>${value}</option>`}
    </select></label
  >`;
}

export function number(
  label: string,
  value: number,
  min: number,
  max: number,
  change: (value: number) => void,
): TemplateResult {
  return html`<label class="field"
    ><span>${label}</span
    ><input
      type="number"
      required
      min=${min}
      max=${max}
      .value=${held(String(value))}
      @change=${(event: Event) => {
        if ((event.target as HTMLInputElement).validity.valid) {
          change(Number(valueOf(event)));
        } else {
          toast(`${label} goes from ${min} to ${max}, in whole numbers.`, true);
          redraw();
        }
      }}
  /></label>`;
}

export function nameField(label: string, value: string, change: (text: string) => void, name = label): TemplateResult {
  return html`<label class="field"
    >${label ? html`<span>${label}</span>` : nothing}<input
      class="name"
      aria-label=${name}
      maxlength=${limits().nameLength}
      spellcheck="false"
      .value=${held(value)}
      @change=${(event: Event) => {
        change(valueOf(event));
      }}
  /></label>`;
}

export function button(
  label: string,
  click: (event: MouseEvent) => void,
  more: { name?: string; pressed?: boolean; disabled?: boolean; look?: string } = {},
): TemplateResult {
  return html`<button
    type="button"
    class=${more.look ?? nothing}
    aria-label=${more.name ?? nothing}
    title=${more.name ?? nothing}
    aria-pressed=${more.pressed ?? nothing}
    ?disabled=${more.disabled}
    @click=${click}
  >
    ${label}
  </button>`;
}

export function group(name: string, ...content: unknown[]): TemplateResult {
  return html`<fieldset>
    <legend>${name}</legend>
    ${content}
  </fieldset>`;
}

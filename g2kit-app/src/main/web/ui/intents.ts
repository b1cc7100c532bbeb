/** Sends intents, with the questions and the errors that they may bring. */
import type { Answers, Intent, Unsaved } from '../core/protocol';
import { exchange } from '../core/socket';
import { drawNow, redraw, ui } from '../core/store';
import { announce, toast } from './dialogs';
import { put } from './questions';

/** TypeScript lets a variable have more keys than are wanted, which the server refuses. This makes each an error. */
type NoMoreKeys<Given, Wanted> = Given extends unknown[]
  ? Given
  : Given extends object
    ? { [Key in keyof Given]: Key extends keyof Wanted ? NoMoreKeys<Given[Key], NonNullable<Wanted[Key]>> : never }
    : Given;

type Checked<I extends Intent> = I extends unknown ? NoMoreKeys<I, Extract<Intent, { do: I['do'] }>> : never;
export type Exact<I extends Intent> = I & NoInfer<Checked<I>>;
type Answer<I extends Intent> = Answers[I['do']];

/** After this long, the user may have turned to something else. */
const PROMPT_MILLIS = 1000;

let saveAll: (documents: Unsaved[]) => Promise<boolean> = () => Promise.resolve(false);

/** Saving itself sends intents, so it is handed in. It resolves to whether all was saved. */
export function saveWith(action: typeof saveAll): void {
  saveAll = action;
}

/** Resolves to nothing if the intent failed or the user said no; either way the user knows. */
export async function ask<I extends Intent>(intent: Exact<I>): Promise<Answer<I> | undefined> {
  const agreed: number[] = [];
  const sentAt = performance.now();
  let reply = await exchange(intent, agreed);
  while (reply?.is === 'asked') {
    const answer = await put(reply, performance.now() - sentAt > PROMPT_MILLIS);
    if (answer === undefined || (answer === 'save' && !(await saveAll(reply.unsaved)))) return undefined;
    if (answer !== 'save') agreed.push(answer);
    reply = await exchange(intent, agreed);
  }
  if (reply?.is === 'failed') {
    toast(reply.error, true);
    // Fields that the user changed go back to what the synth holds.
    drawNow();
  }
  return reply?.is === 'done' ? (reply.data as Answer<I>) : undefined;
}

/** Sends an intent without waiting for it. On success, the status line shows `said`. */
export function act<I extends Intent>(intent: Exact<I>, said = ''): void {
  void ask<I>(intent).then((done) => {
    if (done !== undefined && said) announce(said);
  });
}

/** What a button or an entry of a menu runs to send an intent. */
export const sends =
  <I extends Intent>(intent: Exact<I>, said = '') =>
  (): void => {
    act<I>(intent, said);
  };

/** Moves with the same key are one step of undo. */
export const dragKey = (): string => Math.random().toString(36).slice(2);

/**
 * Keeps the answer to an intent, for a view. When the intent or the revision changes, `get` sends it again, and
 * returns the old answer until the new one is there.
 */
export class CachedAnswer<I extends Intent> {
  private value: Answer<I> | undefined;
  private key = '';
  private busy = false;

  get(intent: Exact<I>, revision: unknown = ui.revision): Answer<I> | undefined {
    const key = JSON.stringify([intent, revision]);
    if (key !== this.key && !this.busy) {
      this.key = key;
      this.busy = true;
      void ask<I>(intent).then((value) => {
        this.value = value;
        this.busy = false;
        redraw();
      });
    }
    return this.value;
  }
}

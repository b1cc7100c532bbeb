/** Sends intents, and takes in what comes back. */
import { announce, confirm, toast } from './overlay/dialogs';
import { showLights } from './panel/lights';
import { drawNow, forgetAll, isReady, redraw, slot, take, ui, update } from './store';

export type Intent = Record<string, unknown>;
interface Message { id?: number; data?: unknown; error?: string; question?: string; verb?: string; notice?: string }

const waiting = new Map<number, (reply: Message) => void>();
let socket: WebSocket | undefined;
let lastId = 0;

export function connect(): void {
  socket = new WebSocket(`ws://${location.host}/socket?token=${encodeURIComponent(location.hash.slice(1))}`);
  socket.onmessage = (event: MessageEvent<string>) => {
    const batch = JSON.parse(event.data) as { parts: Record<string, unknown>; messages: Message[] };
    const { leds, meters, ...changed } = batch.parts;
    if (!ui.online && 'patch' in changed) {
      forgetAll();
      ui.online = true;
    }
    if (Object.keys(changed).length > 0 && ui.online) {
      take(changed);
      redraw();
    }
    showLights(leds, meters);
    for (const message of batch.messages) {
      if (message.notice) toast(message.notice);
      waiting.get(message.id ?? 0)?.(message);
      waiting.delete(message.id ?? 0);
    }
  };
  socket.onclose = () => {
    waiting.forEach((done) => { done({}); });
    waiting.clear();
    update({ online: false });
    document.body.classList.add('tried');
    setTimeout(connect, 1000);
  };
}

function exchange(intent: Intent): Promise<Message> {
  return new Promise((resolve) => {
    if (socket?.readyState !== WebSocket.OPEN) {
      resolve({});
      return;
    }
    waiting.set(++lastId, resolve);
    socket.send(JSON.stringify({ ...intent, id: lastId }));
  });
}

/** Names the patch on show, so that an intent cannot land on one that has taken its place. */
export const here = (): Intent => (isReady() ? { slot: slot().slot, generation: slot().generation } : {});

/** Resolves to nothing if the intent failed or the user said no; either way the user knows. */
export async function ask<T>(name: string, members: Intent = {}): Promise<T | undefined> {
  const intent = { do: name, ...('slot' in members ? {} : here()), ...members, agreed: [] as string[] };
  let reply = await exchange(intent);
  while (reply.question) {
    if (!(await confirm(reply.question, reply.verb ?? 'OK'))) return undefined;
    intent.agreed.push(reply.question);
    reply = await exchange(intent);
  }
  if (reply.error) {
    toast(reply.error, true);
    // Fields that the user changed go back to what the synth holds.
    drawNow();
  }
  return reply.data as T | undefined;
}

export function act(name: string, members: Intent = {}, said = ''): void {
  void ask(name, members).then((done) => { if (done !== undefined && said) announce(said); });
}

/** Moves with the same key are one step of undo. */
export const dragKey = (): string => Math.random().toString(36).slice(2);

/** An answer of the server that is asked for again whenever the state has changed, while something draws it. */
export class Fresh<T> {
  private value: T | undefined;
  private key = '';
  private busy = false;

  constructor(private readonly name: string) {}

  get(members: Intent = {}, revision: unknown = ui.revision): T | undefined {
    const key = JSON.stringify([members, revision]);
    if (key !== this.key && !this.busy) {
      this.key = key;
      this.busy = true;
      void ask<T>(this.name, { slot: slot().slot, ...members }).then((value) => {
        this.value = value;
        this.busy = false;
        redraw();
      });
    }
    return this.value;
  }
}

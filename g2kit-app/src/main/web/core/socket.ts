/** The connection to the server, which is made again whenever it is lost. */
import type { Asked, Batch, Done, Envelope, Failed, Intent, LevelView, Parts, ScopeView } from './protocol';
import { forgetAll, redraw, take, ui, update } from './store';

export type Reply = Done | Failed | Asked;

interface Listeners {
  notice: (text: string) => void;
  /** These three change too often to go through the store. */
  lights: (frames: Pick<Parts, 'leds' | 'meters'>) => void;
  level: (level: LevelView) => void;
  scopes: (views: ScopeView[]) => void;
}

const waiting = new Map<number, (reply?: Reply) => void>();
let socket: WebSocket | undefined;
let lastId = 0;

function receive(batch: Batch, listeners: Listeners): void {
  const { leds, meters, level, scopes, ...changed } = batch.parts as Partial<Parts>;
  if (!ui.online && changed.patch) {
    forgetAll();
    ui.online = true;
  }
  if (Object.keys(changed).length > 0 && ui.online) {
    take(changed);
    redraw();
  }
  if (leds ?? meters) listeners.lights({ leds, meters });
  if (level) listeners.level(level);
  if (scopes) listeners.scopes(scopes);
  for (const message of batch.messages) {
    if (message.is === 'notice') {
      listeners.notice(message.notice);
    } else {
      waiting.get(message.id)?.(message);
      waiting.delete(message.id);
    }
  }
}

export function connect(listeners: Listeners): void {
  socket = new WebSocket(`ws://${location.host}/socket?token=${encodeURIComponent(location.hash.slice(1))}`);
  socket.onmessage = (event: MessageEvent<string>) => {
    receive(JSON.parse(event.data) as Batch, listeners);
  };
  socket.onclose = () => {
    waiting.forEach((done) => {
      done();
    });
    waiting.clear();
    update({ online: false });
    document.body.classList.add('tried');
    setTimeout(connect, 1000, listeners);
  };
}

/** Resolves to nothing if the connection is lost. */
export function exchange(intent: Intent, agreed: number[]): Promise<Reply | undefined> {
  return new Promise((resolve) => {
    if (socket?.readyState !== WebSocket.OPEN) {
      resolve(undefined);
      return;
    }
    const envelope: Envelope = { id: ++lastId, intent, agreed };
    waiting.set(envelope.id, resolve);
    socket.send(JSON.stringify(envelope));
  });
}

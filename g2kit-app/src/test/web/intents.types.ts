/** This is never run. Each marked line has to be a type error, or tsc fails. */
import type { KnobView, PatchId, Selection } from '../../main/web/core/protocol';
import { act, ask } from '../../main/web/ui/intents';

export async function mistakes(patch: PatchId, selection: Selection, knob: KnobView): Promise<unknown> {
  act({ do: 'lockModules', patch, selection, locked: true });
  // @ts-expect-error There is no such intent.
  act({ do: 'lock', patch, selection, locked: true });
  // @ts-expect-error A key is misspelt.
  act({ do: 'lockModules', patch, selection, lockd: true });
  // @ts-expect-error A key that may be left out is misspelt, and comes from a variable.
  act({ do: 'browse', ...{ folder: '.' } });
  const tooMuch = { ...knob.param, title: knob.title };
  // @ts-expect-error A member has a key too many.
  act({ do: 'selectParam', patch, param: tooMuch });
  // @ts-expect-error A side is one of two words.
  act({ do: 'resolveConflict', keep: true });
  // @ts-expect-error The answer has no such key.
  return (await ask({ do: 'browse' }))?.folder;
}

/** The user's building blocks: their names, and renaming and deleting them with a way back. */
import { html, nothing, type TemplateResult } from 'lit';
import type { ListBlocks } from '../core/protocol';
import { ui, update } from '../core/store';
import { withText } from '../ui/dialogs';
import { button } from '../ui/fields';
import { ask, CachedAnswer } from '../ui/intents';
import { entry, type Entry } from '../ui/menu';
import { putBack } from './history';
import { contentStamp } from './items';

const MAX_NAME = 40;
const names = new CachedAnswer<ListBlocks>();
/** What has been done to blocks in this tab, the latest last. */
const steps: { said: string; gone: string; takeBack: () => Promise<unknown> }[] = [];

export const blockNames = (): string[] | undefined => names.get({ do: 'listBlocks' }, [ui.blocksSaved, contentStamp()]);

function refresh(): void {
  update({ blocksSaved: ui.blocksSaved + 1 });
}

async function rename(name: string, to: string): Promise<void> {
  const got = await ask({ do: 'renameBlock', name, to });
  if (got !== undefined && got !== name)
    steps.push({
      said: `'${name}' is now '${got}'.`,
      gone: name,
      takeBack: () => ask({ do: 'renameBlock', name: got, to: name }),
    });
  refresh();
}

async function remove(name: string): Promise<void> {
  const number = await ask({ do: 'deleteBlock', name });
  if (number !== undefined) steps.push({ said: `Deleted '${name}'.`, gone: name, takeBack: () => putBack([number]) });
  refresh();
}

export const blockEntries = (name: string): Entry[] => [
  entry('Rename…', 'F2', () => {
    withText('Name of the building block', name, MAX_NAME, (to) => void rename(name, to));
  }),
  entry('Delete', 'Delete', () => remove(name)),
];

export function wayBack(): TemplateResult | typeof nothing {
  // The name may be back, from the history or as a new block.
  const present = blockNames();
  const last = steps.slice(-1).find(({ gone }) => !present?.includes(gone));
  const undo = (): void => {
    void steps.pop()?.takeBack().then(refresh);
  };
  return last
    ? html`<div class="row">
        <p class="hint grow" role="status">${last.said}</p>
        ${button('Take back', undo)}
      </div>`
    : nothing;
}

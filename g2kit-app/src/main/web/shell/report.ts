/** Help > Report a problem. The server says what the report holds, and the browser saves it. */
import { fromBase64 } from '../core/base64';
import { toast } from '../ui/dialogs';
import { ask } from '../ui/intents';

const NAME = 'g2kit-report.zip';

export async function reportProblem(): Promise<void> {
  const zip = await ask({ do: 'reportProblem' });
  if (zip === undefined) return;
  const href = URL.createObjectURL(new Blob([fromBase64(zip)], { type: 'application/zip' }));
  Object.assign(document.createElement('a'), { href, download: NAME }).click();
  toast(`Your browser has saved ${NAME}. Attach it to your report, and say what you did and what happened.`);
}

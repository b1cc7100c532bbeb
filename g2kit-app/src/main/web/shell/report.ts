/** Help > Report a problem. The server says what the report holds, and the browser saves it. */
import { toast } from '../overlay/dialogs';
import { ask } from '../socket';

const NAME = 'g2kit-report.zip';

export async function reportProblem(): Promise<void> {
  const zip = await ask<string>('report');
  if (zip === undefined) return;
  const bytes = Uint8Array.from(atob(zip), (each) => each.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/zip' }));
  Object.assign(document.createElement('a'), { href, download: NAME }).click();
  toast(`Your browser has saved ${NAME}. Attach it to your report, and say what you did and what happened.`);
}

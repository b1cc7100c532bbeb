import { announce, retract } from './dialogs';

/** A text for the status line that lasts as long as what it describes. */
export class Hint {
  private text = '';

  /** An empty text takes the last one back, unless something else has been said since. */
  say(text: string): void {
    if (text === this.text) return;
    if (text) announce(text);
    else retract(this.text);
    this.text = text;
  }
}

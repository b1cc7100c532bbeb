/** Making and moving cables, with a pointer or without. */
import { nothing } from 'lit';
import { type CanvasArea, otherArea } from '../core/areas';
import type { JackId, Targets } from '../core/protocol';
import { here, parts, ui } from '../core/store';
import { choose, toast } from '../ui/dialogs';
import { Hint } from '../ui/hint';
import { act, ask, sends } from '../ui/intents';
import { type Entry, LINE } from '../ui/menu';
import { follow, under } from '../ui/pointer';
import { hang, overlay, same, type Spot, spotOf } from './cables';
import { allJacks, fingerReach, jackAt, jackNode, jackWords, nearestJack, neighbours, netAt } from './jacks';
import { onSheet, scrollToward, sheet } from './view';

/** The time that most systems allow for a double-click. */
const DOUBLE_CLICK_MILLIS = 500;
const MOUSE_REACH = 16;

const hint = new Hint();
let lastPress = { jack: '', at: 0 };
let held = 0;

export const isWiring = (): boolean => held > 0;

function isSecondPress(press: PointerEvent, area: CanvasArea, jack: JackId): boolean {
  const last = lastPress;
  lastPress = { jack: area + jack.join(), at: press.timeStamp };
  return last.jack === lastPress.jack && press.timeStamp - last.at < DOUBLE_CLICK_MILLIS;
}

function light(area: CanvasArea, { free, fed }: Targets, on: boolean): void {
  free.forEach((jack) => jackNode(area, jack)?.toggleAttribute('data-legal', on));
  fed.forEach((jack) => jackNode(area, jack)?.toggleAttribute('data-replaces', on));
}

/** Where the end of a cable is held. */
interface Hold {
  spot: Spot;
  on: JackId | undefined;
}

const holdOf = (area: CanvasArea, event: PointerEvent): Hold => ({
  spot: onSheet(area, event),
  on: jackAt(under(event, `#${area} [data-jack]`)),
});

export function dragCable(start: PointerEvent, area: CanvasArea, jack: JackId): void {
  const ends = neighbours(area, jack);
  const reroute = (isSecondPress(start, area, jack) || start.ctrlKey || start.metaKey) && ends.length > 0;
  const target = { patch: here(), area, jack };
  const color = jackNode(area, jack)?.classList[1] ?? 'white';
  const anchors = (reroute ? ends : [jack]).map((each) => spotOf(area, each)).filter((spot) => spot !== undefined);
  let targets: Targets = { free: [], fed: [] };
  let isOver = false;
  const found = ask({ do: 'findTargets', ...target, reroute }).then((answer) => {
    targets = answer ?? targets;
    if (!isOver) light(area, targets, true);
  });

  /** A finger that misses a jack that cannot be used is told so, and does not drop the plugs on nothing. */
  const aimedAt = ({ spot, on }: Hold): JackId | undefined => {
    const offered = [jack, ...targets.free, ...targets.fed];
    if (start.pointerType !== 'touch') return on ?? nearestJack(area, offered, spot, MOUSE_REACH);
    return (
      on ?? nearestJack(area, offered, spot, fingerReach()) ?? nearestJack(area, allJacks(area), spot, fingerReach())
    );
  };
  const show = (hold: Hold): void => {
    const to = aimedAt(hold);
    const [isFree, isFed] = [targets.free, targets.fed].map((list) => to && list.some((each) => same(each, to)));
    const end = (to && (isFree || isFed) ? spotOf(area, to) : undefined) ?? hold.spot;
    overlay(
      area,
      anchors.map((anchor) => hang(anchor, end, color)),
    );
    if (to && (isFree || isFed)) hint.say(`To ${jackWords(area, to)}${isFed ? ', replacing a source' : ''}.`);
    else hint.say(reroute && !to ? `Let go to disconnect ${jackWords(area, jack)}.` : '');
  };
  const drop = async (hold: Hold): Promise<void> => {
    await found;
    const to = aimedAt(hold);
    if (to && !same(to, jack)) act({ do: reroute ? 'reroute' : 'connect', ...target, to });
    else if (!to && reroute) act({ do: 'disconnect', ...target });
  };

  held++;
  follow(start, {
    move: (event) => {
      lastPress.jack = '';
      scrollToward(area, event);
      sheet(area).toggleAttribute('data-tracing', true);
      show(holdOf(area, event));
    },
    end: (event, moved) => {
      if (!moved) return;
      if (under(event, `#${otherArea(area)} [data-jack]`))
        toast('A cable cannot leave its area. To reach the FX area, set a 2-Out to FX and add an Fx-In there.', true);
      else void drop(holdOf(area, event));
    },
    done: () => {
      held--;
      isOver = true;
      hint.say('');
      light(area, targets, false);
      overlay(area, nothing);
      sheet(area).removeAttribute('data-tracing');
    },
  });
}

export async function connectByName(area: CanvasArea, jack: JackId, reroute = false): Promise<void> {
  const target = { patch: here(), area, jack };
  const targets = await ask({ do: 'findTargets', ...target, reroute });
  if (!targets) return;
  choose(
    `${reroute ? 'Move the plugs of' : 'Connect'} ${jackWords(area, jack)} to`,
    [...targets.free, ...targets.fed].map((to, i) => ({
      label: jackWords(area, to),
      detail: i < targets.free.length ? undefined : 'replaces a source',
      run: () => {
        act({ do: reroute ? 'reroute' : 'connect', ...target, to }, `Connected to ${jackWords(area, to)}.`);
      },
    })),
  );
}

const hasSource = (area: CanvasArea, jack: JackId): boolean => netAt(area, jack).some(({ from }) => from[1] === 1);

export function jackMenu(area: CanvasArea, jack: JackId): Entry[] {
  const disabled = neighbours(area, jack).length === 0;
  const target = { patch: here(), area, jack };
  const goTo = (other: JackId): Entry => ({
    label: jackWords(area, other),
    run: () => {
      ui.area = area;
      jackNode(area, other)?.focus();
    },
  });
  return [
    {
      label: 'Connect to…',
      keys: 'Enter',
      run: () => {
        void connectByName(area, jack);
      },
    },
    {
      label: 'Move the plugs to…',
      disabled,
      run: () => {
        void connectByName(area, jack, true);
      },
    },
    { label: 'Go to', disabled, entries: neighbours(area, jack).map(goTo) },
    LINE,
    { label: 'Disconnect', disabled, run: sends({ do: 'disconnect', ...target }) },
    { label: 'Pull out the plugs', disabled, run: sends({ do: 'pullOut', ...target }) },
    { label: 'Break', disabled, run: sends({ do: 'breakAt', ...target }) },
    {
      label: 'Colour',
      disabled: !hasSource(area, jack),
      entries: parts.catalog.cableColors
        .filter((color) => color !== 'white')
        .map((color) => ({
          label: color,
          swatch: `var(--${color})`,
          run: sends({ do: 'recolorCables', ...target, color }),
        })),
    },
    { label: 'Delete', disabled, run: sends({ do: 'deleteBranch', ...target }) },
    LINE,
    { label: 'Delete unused cables', run: sends({ do: 'deleteUnusedCables', patch: target.patch }) },
  ];
}

/** The menu of a param: its value, and all that it can be assigned to. */
import type { AssignMorph, KnobView, ValueView } from '../core/protocol';
import {
  knobName,
  knobsOn,
  limits,
  moduleAt,
  morphGroups,
  morphName,
  pageName,
  parts,
  typeOf,
  ui,
  update,
} from '../core/store';
import { need, range } from '../core/util';
import { choose, withText } from '../ui/dialogs';
import { act, sends } from '../ui/intents';
import { type Entry, LINE } from '../ui/menu';
import { type ParamAddress, Target } from './target';

function knobEntries(address: ParamAddress, global: boolean, own: number | undefined): Entry {
  const taken: KnobView[] = global ? parts.globalKnobs : parts.knobs;
  const place = (knob: number): Entry => ({
    label: `${knobName(knob)}  ${taken.find((each) => each.knob === knob)?.title ?? '–'}`,
    checked: knob === own,
    run: sends({ do: 'assignKnob', ...address, knob, global }),
  });
  return {
    label: `${global ? 'Global knob' : 'Knob'}${own === undefined ? '' : ` (${knobName(own)})`}`,
    entries: [
      {
        label: 'None',
        disabled: own === undefined,
        run: () => {
          act({ do: 'freeKnob', patch: address.patch, knob: need(own), global });
        },
      },
      ...range(limits().knobPages).map((page) => ({
        label: `Page ${pageName(page)}`,
        entries: knobsOn(page).map(place),
      })),
    ],
  };
}

/** Reserved numbers are listed with their use, so that typing 1 cannot choose 10. */
export function chooseController(address: ParamAddress): void {
  const holder = (cc: number): string | undefined => {
    const reserved = parts.catalog.reservedControllers.find((each) => each.cc === cc);
    return reserved ? `reserved for ${reserved.use}` : parts.controllers.find((each) => each.cc === cc)?.title;
  };
  const isReserved = (cc: number): number => Number(parts.catalog.reservedControllers.some((each) => each.cc === cc));
  choose(
    'Controller number',
    range(128)
      .sort((a, b) => isReserved(a) - isReserved(b))
      .map((cc) => ({
        label: String(cc),
        detail: holder(cc),
        run: sends({ do: 'assignController', ...address, cc }),
      })),
  );
}

/** Each group is a switch of its own. A param that takes no morph can still lose one that a file gave it. */
function morphEntries({ address, linked }: Target, value: ValueView, morphable: boolean): Entry[] {
  const leaveAll = sends({ do: 'removeMorph', ...address, linked });
  if (!morphable) return value.morphs ? [LINE, { label: 'Remove its morphs', run: leaveAll }] : [];
  const groupSwitch = (group: number, label: string): Entry => {
    const checked = value.morphs?.some((morph) => morph.group === group) ?? false;
    return {
      label,
      checked,
      run: () => {
        if (checked) {
          act({ do: 'setMorphRange', ...address, group, range: 0, linked });
          return;
        }
        update({ morphGroup: group });
        joinGroup({ ...address, group, linked });
      },
    };
  };
  return [
    LINE,
    groupSwitch(ui.morphGroup, `Morph with ${morphName(ui.morphGroup)}`),
    {
      label: 'Morph groups',
      entries: [
        { label: 'None', disabled: !value.morphs, run: leaveAll },
        ...morphGroups().map((group) => groupSwitch(group, morphName(group))),
      ],
    },
  ];
}

/** The status line explains why the value jumps. */
export function joinGroup(member: Omit<AssignMorph, 'do'>): void {
  act({ do: 'assignMorph', ...member }, `${morphName(member.group)} now sweeps it up from its lowest value.`);
}

function controllerEntries(address: ParamAddress, cc: number | undefined, controllable: boolean): Entry[] {
  const free = (): void => {
    act({ do: 'freeController', patch: address.patch, cc: need(cc) });
  };
  if (!controllable) {
    const canGo = parts.controllers.some((each) => each.cc === cc && !each.fixed);
    return canGo ? [{ label: `Free MIDI controller ${need(cc)}`, run: free }] : [];
  }
  return [
    {
      label: `MIDI controller${cc === undefined ? '' : ` (${cc})`}`,
      entries: [
        { label: 'None', disabled: cc === undefined, run: free },
        {
          label: 'Choose a number…',
          run: () => {
            chooseController(address);
          },
        },
        { label: 'The one last received', keys: 'L', run: sends({ do: 'learnController', ...address }) },
      ],
    },
  ];
}

export function paramMenu(target: Target): Entry[] {
  const { address, ref } = target;
  const module = target.isOwnParam ? moduleAt(ref.area, ref.module) : undefined;
  const value = module?.params[ref.param];
  const reset = {
    label: 'Reset to default',
    keys: '0',
    run: () => {
      target.reset();
    },
  };
  if (!module || !value) return [reset];
  const type = need(typeOf(module).params[ref.param]);
  const option = Number(target.node.dataset.option ?? 0);
  const label = value.labels?.[option];
  return [
    {
      label: 'Type a value…',
      keys: 'Enter',
      run: () => {
        target.type();
      },
    },
    reset,
    ...(label === undefined
      ? []
      : [
          {
            label: 'Rename…',
            run: () => {
              withText('Label', label, limits().labelLength, (text) => {
                act({ do: 'setLabel', ...address, option, text });
              });
            },
          },
        ]),
    ...morphEntries(target, value, type.morphable),
    LINE,
    knobEntries(address, false, value.knob),
    knobEntries(address, true, value.globalKnob),
    ...controllerEntries(address, value.cc, type.controllable),
  ];
}

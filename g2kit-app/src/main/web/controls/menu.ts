/** The menu of a param: its value, and all that it can be assigned to. */
import type { KnobView } from '../core/protocol';
import {
  knobName,
  knobsOn,
  limits,
  moduleAt,
  morphGroups,
  morphName,
  pageName,
  parts,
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

/** Reserved numbers are listed too: choosing one gets the reason why it cannot be had. */
export function chooseController(address: ParamAddress): void {
  choose(
    'Controller number',
    range(128).map((cc) => ({
      label: String(cc),
      detail: parts.controllers.find((each) => each.cc === cc)?.title,
      run: sends({ do: 'assignController', ...address, cc }),
    })),
  );
}

export function paramMenu(target: Target): Entry[] {
  const { address, ref, linked } = target;
  const value = target.isOwnParam ? moduleAt(ref.area, ref.module)?.params[ref.param] : undefined;
  const reset = {
    label: 'Reset to default',
    keys: '0',
    run: () => {
      target.reset();
    },
  };
  if (!value) return [reset];
  const option = Number(target.node.dataset.option ?? 0);
  const label = value.labels?.[option];
  const assign = (group: number): void => {
    update({ morphGroup: group });
    act({ do: 'assignMorph', ...address, group, linked });
  };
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
    LINE,
    {
      label: `Morph with ${morphName(ui.morphGroup)}`,
      run: () => {
        assign(ui.morphGroup);
      },
    },
    {
      label: 'Morph group',
      entries: [
        { label: 'None', disabled: !value.morphs, run: sends({ do: 'removeMorph', ...address, linked }) },
        ...morphGroups().map((group) => ({
          label: morphName(group),
          checked: value.morphs?.some((morph) => morph.group === group) ?? false,
          run: () => {
            assign(group);
          },
        })),
      ],
    },
    LINE,
    knobEntries(address, false, value.knob),
    knobEntries(address, true, value.globalKnob),
    {
      label: `MIDI controller${value.cc === undefined ? '' : ` (${value.cc})`}`,
      entries: [
        {
          label: 'None',
          disabled: value.cc === undefined,
          run: () => {
            act({ do: 'freeController', patch: address.patch, cc: need(value.cc) });
          },
        },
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

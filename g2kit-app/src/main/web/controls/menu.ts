/** The menu of a param: its value, and all that it can be assigned to. */
import type { PageKnob } from '../model';
import { choose, withText } from '../overlay/dialogs';
import { type Entry, LINE } from '../overlay/menu';
import { act, type Intent } from '../socket';
import { knobName, moduleAt, morphName, pageName, parts, range, ui, update } from '../store';
import type { Target } from './target';

function knobEntries(address: Intent, global: boolean, own: number | undefined): Entry {
  const taken: PageKnob[] = global ? parts.globalKnobs : parts.knobs;
  const place = (knob: number): Entry => ({
    label: `${knobName(knob)}  ${taken.find((each) => each.knob === knob)?.title ?? '–'}`, checked: knob === own,
    run: () => { act('assignKnob', { ...address, knob, global }); },
  });
  return {
    label: `${global ? 'Global knob' : 'Knob'}${own === undefined ? '' : ` (${knobName(own)})`}`,
    entries: [{ label: 'None', disabled: own === undefined, run: () => { act('freeKnob', { knob: own, global }); } },
      ...range(15).map((page) => ({ label: `Page ${pageName(page)}`, entries: range(8, page * 8).map(place) }))],
  };
}

/** Reserved numbers are listed too: choosing one gets the reason why it cannot be had. */
export function chooseController(address: Intent): void {
  choose('Controller number', range(128).map((cc) => ({
    label: String(cc), detail: parts.controllers.find((each) => each.cc === cc)?.title, run: () => { act('assignController', { ...address, cc }); },
  })));
}

export function paramMenu(target: Target): Entry[] {
  const { address, ref } = target;
  const value = target.isOwnParam ? moduleAt(ref.area, ref.module)?.params[ref.param] : undefined;
  const reset = { label: 'Reset to default', keys: '0', run: () => { target.reset(); } };
  if (!value) return [reset];
  const option = Number(target.node.dataset.option ?? 0);
  const label = value.labels?.[option];
  const assign = (group: number): void => {
    update({ morphGroup: group });
    act('morphAssign', { ...address, group });
  };
  return [
    { label: 'Type a value…', keys: 'Enter', run: () => { target.type(); } },
    reset,
    ...(label === undefined ? [] : [{ label: 'Rename…', run: () => { withText('Label', label, 7, (text) => { act('label', { ...address, option, text }); }); } }]),
    LINE,
    { label: `Morph with ${morphName(ui.morphGroup)}`, run: () => { assign(ui.morphGroup); } },
    { label: 'Morph group', entries: [{ label: 'None', disabled: !value.morphs, run: () => { act('morphRemove', address); } },
      ...range(8).map((group) => ({ label: morphName(group), checked: value.morphs?.some((morph) => morph.group === group) ?? false, run: () => { assign(group); } }))] },
    LINE,
    knobEntries(address, false, value.knob),
    knobEntries(address, true, value.globalKnob),
    { label: `MIDI controller${value.cc === undefined ? '' : ` (${value.cc})`}`, entries: [
      { label: 'None', disabled: value.cc === undefined, run: () => { act('freeControllers', { cc: value.cc }); } },
      { label: 'Choose a number…', run: () => { chooseController(address); } },
      { label: 'The one last received', keys: 'L', run: () => { act('learnController', address); } }] },
  ];
}

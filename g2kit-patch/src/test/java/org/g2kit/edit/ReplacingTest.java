package org.g2kit.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.EditorRules;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Edit.ColorModule;
import org.g2kit.edit.Edit.RenameModule;
import org.g2kit.edit.Edit.SetLocked;
import org.g2kit.edit.Edit.SetMode;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.Jack;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class ReplacingTest {
    private static final Variation FIRST = Variation.FIRST;
    private Sketch sketch = Sketch.named("Replacing");

    private static ModuleType type(String name) {
        return Catalog.moduleType(name).orElseThrow();
    }

    private Optional<String> replace(String module, String type) {
        Performance performance = Performance.empty("").withPatch(Slot.A, sketch.patch());
        Outcome<PerformanceEdit> outcome = Replacing.replace(
                performance, Slot.A, Area.VOICE, sketch.module(module).index(), type(type));
        sketch = new Sketch(Edits.apply(performance, outcome.edits()).patch(Slot.A));
        return outcome.notice();
    }

    private void set(String param, int value) {
        sketch.edit(new SetParam(sketch.param(param), value, FIRST));
    }

    private List<Integer> values(String... params) {
        return Stream.of(params)
                .map(param -> sketch.patch().value(sketch.param(param), FIRST))
                .toList();
    }

    private List<String> cables() {
        return sketch.patch().voice().cables().stream()
                .map(cable -> Words.cable(sketch.patch().voice(), cable.from(), cable.to()))
                .toList();
    }

    @Test
    void theOthersOfTheGroupAreOfferedInTheirOrder() {
        assertThat(Replacing.offered(type("SeqVal")))
                .extracting(ModuleType::name)
                .containsExactly("SeqEvent", "SeqLev", "SeqNote", "SeqCtr");
        assertThat(Replacing.offered(type("DXRouter"))).isEmpty();
        sketch.add("2-In");
        assertThatThrownBy(() -> replace("2-In1", "Fx-In")).hasMessage("Fx-In only works in the FX area.");
    }

    @Test
    void aConnectedInputTakesTheFirstFreeOneWithItsLevelAndSwitch() {
        sketch.add("Noise").add("Mix4-1C").connect("Noise1.Out", "Mix4-1C1.In3");
        for (int channel = 1; channel <= 4; channel++) {
            set("Mix4-1C1.Lev" + channel, 10 * channel);
            set("Mix4-1C1.On" + channel, channel == 3 ? 0 : 1);
        }
        replace("Mix4-1C1", "MixFader");
        assertThat(cables()).containsExactly("Noise1 Out -> MixFader1 In1");
        // The first unconnected input keeps its amount on the first that is free.
        assertThat(values("MixFader1.Lev1", "MixFader1.On1", "MixFader1.Lev2", "MixFader1.On2"))
                .containsExactly(30, 0, 10, 1);
    }

    @Test
    void valuesAreCopiedInEveryVariationButNeverScaled() {
        sketch.add("OscB");
        set("OscB1.Waveform", 3);
        sketch.edit(new SetParam(sketch.param("OscB1.Coarse"), 70, Variation.INIT))
                .apply(patch -> Assignments.knob(patch, sketch.param("OscB1.Waveform"), new Knob(2)));
        assertThat(replace("OscB1", "OscA")).contains("OscA1 has no place for the setting of Waveform.");
        assertThat(sketch.patch().value(sketch.param("OscA1.Coarse"), Variation.INIT))
                .isEqualTo(70);
        assertThat(values("OscA1.Waveform"))
                .containsExactly(type("OscA")
                        .params()
                        .get(type("OscA").param("Waveform"))
                        .defaultValue());
        assertThat(sketch.patch().knobs())
                .containsExactly(new KnobAssignment(new Knob(2), sketch.param("OscA1.Waveform")));
    }

    @Test
    void assignmentsMoveOrGoAndAChainIsJoinedAgain() {
        sketch = new Sketch(Sketch.voice())
                .add("LfoA")
                .connect("LfoA1.Out", "FltNord1.FMLin")
                .connect("FltNord1.FMLin", "OscB1.FmMod");
        sketch.edit(new SetMorph(new Morph(sketch.param("FltNord1.Res"), 1, 9), Variation.button(5)))
                .apply(patch -> Assignments.knob(patch, sketch.param("FltNord1.Res"), new Knob(1)))
                .apply(patch -> Assignments.controller(patch, sketch.param("FltNord1.Res"), 71));
        assertThat(replace("FltNord1", "WahWah"))
                .contains(
                        "WahWah1 has no place for the cable at FMLin; the morph on Res; knob A1:2; MIDI controller 71.");
        assertThat(cables())
                .contains("LfoA1 Out -> OscB1 FmMod", "OscB1 Out -> WahWah1 In", "WahWah1 Out -> EnvADSR1 In")
                .hasSize(5);
        assertThat(sketch.patch().morphs().in(FIRST)).containsExactly(new Morph(sketch.param("WahWah1.Sweep"), 0, 40));
        assertThat(sketch.patch().controllers())
                .contains(new Controller(74, sketch.param("WahWah1.Sweep")))
                .hasSize(3);
    }

    @Test
    void anOutputWithoutACounterpartLosesItsCables() {
        sketch.add("FltMulti")
                .add("2-Out")
                .connect("FltMulti1.HP", "2-Out1.InL")
                .connect("FltMulti1.LP", "2-Out1.InR");
        assertThat(replace("FltMulti1", "FltNord")).contains("FltNord1 has no place for the cable at HP.");
        assertThat(cables()).containsExactly("FltNord1 Out -> 2-Out1 InR");
    }

    @Test
    void placeColourAndAnOwnNameStayWhileModesLabelsAndExclusionStartAfresh() {
        sketch.add("OscD").add(Area.VOICE, "OscC", 2, 9).add("Mix2-1A");
        sketch.edit(
                        new ColorModule(Area.VOICE, 2, 6),
                        new SetLocked(Area.VOICE, 2, true),
                        new SetMode(Area.VOICE, 2, 0, 2),
                        new RenameModule(Area.VOICE, 2, "OscC low"),
                        new RenameModule(Area.VOICE, 3, "Sum"))
                .apply(patch -> Modules.label(patch, sketch.param("Sum.On1"), List.of("Bass")));
        assertThat(replace("OscC low", "OscD")).contains("OscD2 has no place for the setting of Waveform.");
        assertThat(sketch.module("OscD2"))
                .isEqualTo(PatchModule.of(type("OscD"), 2, "OscD2", 2, 9).withColor(6));
        assertThat(replace("Sum", "Mix4-1C")).contains("Sum has no place for the label 'Bass'.");
        assertThat(sketch.module("Sum").labels())
                .isEqualTo(PatchModule.of(type("Mix4-1C"), 1, "", 0, 0).labels());
    }

    @Test
    void noAssignmentMovesOntoAParamThatTakesNone() {
        sketch.add("PCSend")
                .apply(patch -> Assignments.controller(patch, sketch.param("PCSend1.Program"), 20))
                .apply(patch -> Assignments.knob(patch, sketch.param("PCSend1.Program"), new Knob(0)));
        assertThat(replace("PCSend1", "CtrlSend")).contains("CtrlSend1 has no place for MIDI controller 20.");
        assertThat(sketch.patch().knobs())
                .extracting(KnobAssignment::param)
                .containsExactly(sketch.param("CtrlSend1.Ctrl"));
    }

    @Test
    void everyPairOfEveryGroupGivesASoundPatchWithAllJacksCabled() {
        EditorRules.replaceGroups().stream()
                .flatMap(group -> group.modules().stream())
                .forEach(from -> {
                    Sketch wired = Sketch.named("")
                            .add(Area.FX, from.name(), 0, 0)
                            .add(Area.FX, "Noise", 1, 0)
                            .add(Area.FX, "Mix8-1A", 2, 0)
                            .add(Area.FX, "Mix8-1A", 3, 0);
                    for (int input = 0; input < from.inputs().size(); input++) {
                        Jack source = input == 0 ? Jack.output(2, 0) : Jack.input(1, input - 1);
                        Jack jack = Jack.input(1, input);
                        wired.apply(patch -> Cables.connect(patch, Area.FX, source, jack));
                    }
                    for (int output = 0; output < from.outputs().size(); output++) {
                        Jack jack = Jack.output(1, output);
                        wired.apply(patch -> Cables.connect(
                                patch, Area.FX, jack, Jack.input(3 + jack.number() / 8, jack.number() % 8)));
                    }
                    Performance before = Performance.empty("").withPatch(Slot.A, wired.patch());
                    for (ModuleType to : Replacing.offered(from)) {
                        Patch after = Edits.apply(
                                        before,
                                        Replacing.replace(before, Slot.A, Area.FX, 1, to)
                                                .edits())
                                .patch(Slot.A);
                        assertThat(after.module(Area.FX, 1).orElseThrow().typeId())
                                .isEqualTo(to.id());
                        assertThat(Checks.of(after)).as("%s to %s", from, to).noneMatch(Finding::error);
                    }
                });
    }
}

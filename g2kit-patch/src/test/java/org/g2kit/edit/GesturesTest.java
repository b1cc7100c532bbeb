package org.g2kit.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.Edit.Replace;
import org.g2kit.edit.Edit.SetLabels;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.PerformanceEdit.FreeGlobalKnob;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Jack;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Label;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.RandomGestures;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class GesturesTest {
    private static final Area VOICE = Area.VOICE;
    private final Sketch voice = new Sketch(Sketch.voice());

    private List<String> cables(Sketch sketch) {
        PatchArea area = sketch.patch().voice();
        return area.cables().stream()
                .map(cable -> Words.cable(area, cable.from(), cable.to()) + " "
                        + cable.color().word())
                .toList();
    }

    private static Sketch chain() {
        return Sketch.named("")
                .add("LfoA")
                .add("LevAmp")
                .add("LevAdd")
                .add("Clip")
                .connect("LfoA1.Out", "LevAmp1.In")
                .connect("LevAmp1.In", "LevAdd1.In")
                .connect("LevAdd1.In", "Clip1.In");
    }

    @Test
    void audioUpratesDownstreamAndTakingItAwayUndoesThat() {
        Sketch sketch = Sketch.named("")
                .add("Noise")
                .add("LevAmp")
                .add("CompLev")
                .add("Invert")
                .connect("LevAmp1.Out", "CompLev1.In")
                .connect("CompLev1.Out", "Invert1.In1");
        Patch slow = sketch.patch();
        assertThat(cables(sketch))
                .containsExactly("LevAmp1 Out -> CompLev1 In blue", "CompLev1 Out -> Invert1 In1 yellow");
        sketch.connect("LevAmp1.In", "Noise1.Out");
        assertThat(sketch.patch().voice().cables())
                .extracting(Cable::color)
                .containsExactly(CableColor.RED, CableColor.ORANGE, CableColor.RED);
        assertThat(sketch.patch().voice().modules())
                .extracting(PatchModule::uprated)
                .containsExactly(false, true, true, true);
        assertThat(sketch.apply(patch -> Cables.pullOut(patch, VOICE, sketch.jack("Noise1.Out")))
                        .patch())
                .isEqualTo(slow);
    }

    @Test
    void aNetTakesOneSource() {
        assertThatThrownBy(() -> voice.connect("OscB1.Out", "2-Out1.InR"))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("two outputs");
        assertThat(Cables.targets(voice.patch().voice(), voice.jack("OscB1.Out")))
                .contains(voice.jack("EnvADSR1.AM"))
                .doesNotContain(voice.jack("2-Out1.InR"), voice.jack("EnvADSR1.Env"));
    }

    @Test
    void disconnectJoinsTheNeighboursAndBreakLeavesTheRestWhite() {
        Jack middle = chain().jack("LevAdd1.In");
        assertThat(cables(chain().apply(patch -> Cables.disconnect(patch, VOICE, middle))))
                .containsExactly("LfoA1 Out -> LevAmp1 In blue", "LevAmp1 In -> Clip1 In blue");
        assertThat(cables(chain().apply(patch -> Cables.breakAt(patch, VOICE, middle))))
                .containsExactly("LfoA1 Out -> LevAmp1 In blue", "LevAdd1 In -> Clip1 In white");
        assertThat(cables(chain().apply(patch -> Modules.delete(patch, VOICE, List.of(2, 3)))))
                .containsExactly("LfoA1 Out -> Clip1 In blue");
    }

    @Test
    void aModuleGoesOnlyAfterAllThatRefersToIt() {
        assertThatThrownBy(() -> voice.edit(new DeleteModule(VOICE, 2))).hasMessageContaining("morph");
        assertThat(Modules.delete(voice.patch(), VOICE, List.of(2)))
                .extracting(edit -> edit.getClass().getSimpleName())
                .startsWith("FreeKnob", "FreeController", "SetMorph", "DeleteCable", "DeleteCable", "DeleteModule");
        Performance performance = Sketch.performance();
        assertThat(Edits.inSlot(performance, Slot.A, Modules.delete(voice.patch(), VOICE, List.of(2))))
                .first()
                .isEqualTo(new FreeGlobalKnob(new Knob(9)));
    }

    @Test
    void aDroppedModulePushesOthersDownButNotOffTheGrid() {
        voice.add(VOICE, "Noise", 0, 5);
        assertThat(voice.patch().voice().modules()).extracting(PatchModule::row).containsExactly(0, 7, 12, 16, 5);
        Sketch bottom = Sketch.named("").add(VOICE, "Noise", 0, 127);
        assertThatThrownBy(() -> bottom.add(VOICE, "Noise", 0, 126)).hasMessageContaining("no room");
    }

    @Test
    void pasteBringsValuesMorphsAndInnerCablesButNoKnobs() {
        Patch pasted = Sketch.named("")
                .apply(empty ->
                        Fragment.copy(voice.patch(), VOICE, List.of(2, 3)).paste(empty, Area.FX, 1, 1))
                .patch();
        ParamRef freq = new ParamRef(Area.FX, 1, 0);
        assertThat(pasted.value(freq, Variation.FIRST)).isEqualTo(64);
        assertThat(pasted.morphs().in(Variation.FIRST)).containsExactly(new Morph(freq, 0, 40));
        assertThat(pasted.fx().cables()).hasSize(1);
        assertThat(pasted.knobs()).isEmpty();
    }

    @Test
    void oneLabelIsSentWithAllOthers() {
        Sketch mixer = Sketch.named("").add("Mix4-1C");
        mixer.apply(patch -> Modules.label(patch, mixer.param("Mix4-1C1.On1"), List.of("Kick")));
        assertThat(Modules.label(mixer.patch(), mixer.param("Mix4-1C1.On3"), List.of("Hat")))
                .singleElement()
                .satisfies(edit -> assertThat(((SetLabels) edit).labels())
                        .extracting(label -> ((Label.Text) label).shown().get(0))
                        .containsExactly("Kick", "Ch 2", "Hat", "Ch 4"));
    }

    @Test
    void theSynthsLimitsAreKept() {
        Sketch full = Sketch.named("");
        IntStream.range(0, 127).forEach(i -> full.add("Constant"));
        assertThatThrownBy(() -> full.add("Constant")).hasMessageContaining("127");
        IntFunction<Edit> morph =
                module -> new SetMorph(new Morph(new ParamRef(VOICE, module, 0), 0, 5), Variation.FIRST);
        IntStream.rangeClosed(1, 25).forEach(module -> full.edit(morph.apply(module)));
        assertThatThrownBy(() -> Morphing.assign(full.patch(), new ParamRef(VOICE, 26, 0), 0, Variation.FIRST))
                .hasMessageContaining("25");
        assertThat(voice.edit(new SetNotes("x".repeat(1024))).patch().notes()).hasSize(1024);
        assertThatThrownBy(() -> voice.edit(new SetNotes("x".repeat(1025)))).hasMessageContaining("1,024");
        assertThatThrownBy(() -> voice.add("Fx-In")).hasMessageContaining("FX area");
        assertThatThrownBy(() -> Assignments.controller(voice.patch(), voice.param("OscB1.Fine"), 64))
                .hasMessageContaining("sustain pedal");
    }

    @Property(tries = 60, seed = "2")
    void diffLeadsBothWaysInSmallEditsAndGesturesLeaveNoError(@ForAll long seed) {
        RandomGestures gestures = new RandomGestures(new Random(seed));
        Patch one = gestures.patch(70);
        Patch other = gestures.patch(40);
        assertThat(Checks.of(one)).noneMatch(Finding::error);
        assertThat(Diff.between(one, other)).noneMatch(Replace.class::isInstance);
        assertThat(Edits.apply(one, Diff.between(one, other)).normalized()).isEqualTo(other.normalized());
        assertThat(Edits.apply(other, Diff.between(other, one)).normalized()).isEqualTo(one.normalized());
        assertThat(Differences.between(one, other)).isNotEmpty();
    }

    @Test
    void checksNameWhatAMusicianWouldWantToKnow() {
        Patch sound = voice.patch();
        assertThat(Checks.of(sound)).isEmpty();
        List<Cable> doubled = new ArrayList<>(sound.voice().cables());
        doubled.add(new Cable(Jack.output(1, 0), Jack.input(4, 1), CableColor.RED));
        Map<String, Patch> faults = Map.of(
                "Two outputs", sound.withArea(VOICE, sound.voice().withCables(doubled)),
                "uprate", sound.withModule(VOICE, voice.module("EnvADSR1").withUprated(false)),
                "silent", sound.withArea(VOICE, sound.voice().withCables(List.of())),
                "missing module 77",
                        sound.withKnobs(List.of(new KnobAssignment(new Knob(3), new ParamRef(VOICE, 77, 0)))));
        faults.forEach((words, patch) ->
                assertThat(Checks.of(patch)).extracting(Finding::text).anyMatch(text -> text.contains(words), words));
    }
}

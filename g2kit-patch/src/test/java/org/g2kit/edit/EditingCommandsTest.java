package org.g2kit.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.g2kit.model.Area.VOICE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.edit.Edit.RenameModule;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.format.G2Files;
import org.g2kit.model.Controller;
import org.g2kit.model.Document;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.g2kit.testing.Shared;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class EditingCommandsTest {
    private static final Variation FIRST = Variation.FIRST;
    private final Sketch sketch = Sketch.named("Commands");

    private List<String> names() {
        return sketch.patch().voice().modulesByIndex().stream()
                .map(PatchModule::name)
                .toList();
    }

    private List<Integer> rows() {
        return sketch.patch().voice().modulesByIndex().stream()
                .map(PatchModule::row)
                .toList();
    }

    private String apply(Outcome<Edit> outcome) {
        sketch.apply(any -> outcome.edits());
        return outcome.notice().orElse("");
    }

    @Test
    void pasteParamsPairsByColumnThenRowFromWhicheverVariationWasHeard() {
        sketch.add(VOICE, "Noise", 1, 0)
                .add(VOICE, "Noise", 0, 9)
                .add(VOICE, "Noise", 3, 5)
                .add(VOICE, "Noise", 3, 0)
                .add(VOICE, "Pan", 2, 0);
        sketch.edit(
                new SetParam(sketch.param("Noise1.Color"), 11, Variation.SCRATCH),
                new SetParam(sketch.param("Noise2.Color"), 22, Variation.SCRATCH));
        CopiedParams copy = new CopiedParams(
                Edits.apply(sketch.patch(), new SelectVariation(Variation.SCRATCH)), VOICE, List.of(1, 2));
        assertThat(apply(copy.paste(sketch.patch(), VOICE, List.of(3, 4)))).isEmpty();
        assertThat(List.of("Noise3.Color", "Noise4.Color"))
                .extracting(name -> sketch.patch().value(sketch.param(name), FIRST))
                .containsExactly(11, 22);
        for (List<Integer> unlike : List.of(List.of(3), List.of(3, 5), List.of(2, 3, 4))) {
            assertThatThrownBy(() -> copy.paste(sketch.patch(), VOICE, unlike)).hasMessageContaining("Noise and Noise");
        }
    }

    @Test
    void pasteParamsLeavesOutTheMorphsThatDoNotFit() {
        sketch.add("SeqNote").add("SeqNote");
        IntStream.range(0, 13)
                .forEach(step -> sketch.edit(new SetMorph(new Morph(new ParamRef(VOICE, 1, step), 0, 5), FIRST)));
        assertThat(apply(new CopiedParams(sketch.patch(), VOICE, List.of(1)).paste(sketch.patch(), VOICE, List.of(2))))
                .isEqualTo("A variation has room for morphs on 25 params, so SeqNote2 Step13 got none.");
        assertThat(sketch.patch().morphs().in(FIRST)).hasSize(25);
    }

    @Test
    void unusedModulesGoInPassesAndChainsAreJoinedAgain() {
        List.of(
                        "OscA",
                        "FltNord",
                        "2-Out",
                        "LfoA",
                        "Automate",
                        "CtrlSend",
                        "PCSend",
                        "NoteZone",
                        "Name",
                        "NoteSend",
                        "4-Out")
                .forEach(sketch::add);
        sketch.connect("OscA1.Out", "FltNord1.In")
                .connect("FltNord1.In", "2-Out1.InL")
                .connect("LfoA1.Out", "FltNord1.Pitch");
        assertThat(apply(UnusedModules.delete(sketch.patch())))
                .isEqualTo("Deleted FltNord1, NoteSend1, 4-Out1 and LfoA1.");
        assertThat(names())
                .containsExactly("OscA1", "2-Out1", "Automate1", "CtrlSend1", "PCSend1", "NoteZone1", "Name1");
        assertThat(sketch.patch().voice().cables())
                .singleElement()
                .matches(cable -> cable.joins(sketch.jack("OscA1.Out"), sketch.jack("2-Out1.InL")));
    }

    @Test
    void aSelectionWithAGapPushesDownWhatItsLowerPartLandsIn() {
        sketch.add(VOICE, "Noise", 1, 0)
                .add(VOICE, "Noise", 1, 10)
                .add(VOICE, "Noise", 0, 4)
                .add(VOICE, "OscB", 0, 8)
                .add(VOICE, "Noise", 0, 13);
        sketch.apply(patch -> Modules.move(patch, VOICE, List.of(1, 2), -1, 0));
        assertThat(rows()).containsExactly(0, 10, 4, 12, 17);
    }

    @Test
    void aPastedSelectionGoesBelowAllThatItsTopEdgeLandsIn() {
        sketch.add(VOICE, "Noise", 3, 0)
                .add(VOICE, "Noise", 4, 0)
                .add(VOICE, "OscB", 0, 0)
                .add(VOICE, "OscB", 1, 4);
        sketch.apply(patch -> Fragment.copy(patch, VOICE, List.of(1, 2)).paste(patch, VOICE, 0, 1));
        assertThat(rows()).containsExactly(0, 0, 0, 4, 9, 9);
    }

    @Test
    void freshNamesCountOnFitAndSpareNameBars() {
        List<String> own = List.of("Op 1", "Op 2", "Sixteen letters!", "", "Lead 09");
        for (int i = 0; i < own.size(); i++) {
            sketch.add("Noise").edit(new RenameModule(VOICE, i + 1, own.get(i)));
        }
        sketch.add("Sw2-1").add("Name");
        sketch.apply(patch -> FreshNames.of(Fragment.copy(patch, VOICE, List.of(1, 2, 3, 4, 5, 6, 7)), patch.voice())
                .paste(patch, VOICE, 1, 0));
        assertThat(names()).endsWith("Op 3", "Op 4", "Sixteen letters2", "", "Lead 10", "Sw2-12", "Name1");
    }

    @Test
    void openingLeavesOutRepeatsAndBarredNumbersAndSaysSo() {
        Sketch voice = new Sketch(Sketch.voice());
        ParamRef freq = voice.param("FltNord1.Freq");
        List<Controller> controllers = new ArrayList<>(voice.patch().controllers());
        controllers.addAll(
                List.of(new Controller(74, voice.param("OscB1.Fine")), new Controller(64, voice.param("OscB1.Shape"))));
        Patch odd = voice.patch()
                .withControllers(controllers)
                .withMorphs(
                        voice.patch().morphs().with(FIRST, List.of(new Morph(freq, 0, 40), new Morph(freq, 0, -3))));
        List<String> notices = new ArrayList<>();
        assertThat(LoadRules.applied(odd, notices::add)).isEqualTo(voice.patch());
        assertThat(notices)
                .containsExactly(
                        "'Voice' was opened without a second Wheel morph on FltNord1 Freq, the repeated MIDI"
                                + " controller 74 on OscB1 Fine and the reserved MIDI controller 64 on OscB1 Shape. The file is as it was.");
    }

    @Test
    void openingLeavesEveryRealFileWhole() throws IOException {
        for (Path file : Shared.corpusFiles()) {
            Document document = G2Files.read(file).document();
            assertThat(LoadRules.applied(document, any -> {})).as("%s", file).isEqualTo(document);
        }
    }

    @Test
    void just109ControllerNumbersAreFree() {
        assertThat(IntStream.range(0, 128)
                        .filter(cc -> ControllerRules.reservedFor(cc).isPresent()))
                .containsExactly(0, 1, 7, 11, 17, 18, 32, 64, 70, 96, 97, 120, 121, 122, 123, 124, 125, 126, 127);
    }
}

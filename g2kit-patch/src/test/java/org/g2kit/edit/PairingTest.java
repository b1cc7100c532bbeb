package org.g2kit.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.format.JsonFiles;
import org.g2kit.format.Upgrade;
import org.g2kit.model.Area;
import org.g2kit.model.Category;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.g2kit.testing.RandomGestures;
import org.g2kit.testing.Shared;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class PairingTest {
    private static Document renumbered(Document document, Random random) {
        return Renumbering.of(document, slot -> {
            Map<Area, Map<Integer, Integer>> indexes = new EnumMap<>(Area.class);
            for (Area area : Area.PATCHABLE) {
                List<Integer> free = new ArrayList<>(
                        IntStream.rangeClosed(1, PatchModule.MAX_INDEX).boxed().toList());
                Set<Integer> missing = Pairing.mentioned(document.patches().get(slot.ordinal()), area);
                Map<Integer, Integer> own = new HashMap<>();
                List<PatchModule> modules =
                        document.patches().get(slot.ordinal()).area(area).modules();
                modules.forEach(module -> missing.remove(module.index()));
                free.removeAll(missing);
                Collections.shuffle(free, random);
                modules.forEach(module -> own.put(module.index(), free.get(own.size())));
                indexes.put(area, own);
            }
            return new Renumbering(indexes);
        });
    }

    private static void assertOnlyRenumbered(Document document, Random random) {
        Document other = renumbered(document, random);
        assertThat(Differences.between(document, other)).as(document.name()).isEmpty();
        assertThat(CanonicalForm.of(other)).as(document.name()).isEqualTo(CanonicalForm.of(document));
    }

    @Property(tries = 40, seed = "11")
    void renumberingChangesNothingEvenWithoutNames(@ForAll long seed) {
        Random random = new Random(seed);
        Patch patch = new RandomGestures(random).patch(120);
        assertOnlyRenumbered(patch, random);
        assertOnlyRenumbered(patch.mapAreas(area -> area.mapModules(module -> module.withName(""))), random);
    }

    @Test
    void norInRealFiles() throws IOException {
        for (Path file : Shared.corpusFiles()) {
            assertOnlyRenumbered(Upgrade.of(G2Files.read(file).document()).document(), new Random(3));
        }
    }

    @Test
    void globalKnobsGoAlong() {
        assertOnlyRenumbered(Sketch.performance(), new Random(4));
    }

    @Test
    void aModuleAddedAtTheTopIsOneLine() throws FormatException {
        String text =
                "{\"voice\": {\"modules\": [%s{\"type\": \"OscA\"}, {\"type\": \"2-Out\"}], \"cables\": [{\"from\": \"OscA1.Out\", \"to\": \"2-Out1.InL\"}]}}";
        Document before = JsonFiles.read(text.formatted(""), "");
        Document after = JsonFiles.read(text.formatted("{\"type\": \"Noise\"}, "), "");
        assertThat(Differences.between(before, after)).containsExactly("added Noise1, a Noise");
        assertThat(Differences.between(after, before)).containsExactly("removed Noise1");
    }

    @Test
    void alsoIfItTakesTheNameIndexAndPlaceOfAnother() throws FormatException {
        String text = """
        {"voice": {"modules": [%s{"type": "OscA", "values": {"Coarse": 70}}, {"type": "OscA"}, {"type": "2-Out"}],
         "cables": [{"from": "OscA%d.Out", "to": "2-Out1.InL"}, {"from": "OscA%d.Out", "to": "2-Out1.InR"}]}}""";
        assertThat(Differences.between(
                        JsonFiles.read(text.formatted("", 1, 2), ""),
                        JsonFiles.read(text.formatted("{\"type\": \"OscA\"}, ", 2, 3), "")))
                .containsExactly("added OscA1, an OscA");
    }

    @Test
    void aChangeIsStillFoundInARenumberedPatch() {
        Sketch changed = new Sketch(Sketch.voice());
        changed.edit(
                new Edit.SetParam(changed.param("FltNord1.Freq"), 60, Variation.FIRST),
                new Edit.MoveModule(Area.VOICE, 1, 3, 0));
        assertThat(Differences.between(Sketch.voice(), renumbered(changed.patch(), new Random(5))))
                .containsExactly("moved OscB1 to column 3, row 0", "FltNord1 Freq: 554.4Hz -> 440.0Hz in variation 1");
    }

    @Test
    void copiesHaveOneFormAndOtherSoundsAnother() {
        Patch voice = Sketch.voice();
        Sketch sketch = new Sketch(voice);
        Patch copy = Edits.apply(voice, List.of(new Edit.MoveModule(Area.VOICE, 1, 3, 9)))
                .withName("Other")
                .withDescription(voice.description().withCategory(new Category(3)));
        assertThat(CanonicalForm.of(copy)).isEqualTo(CanonicalForm.of(voice));
        assertThat(List.of(
                        new Sketch(voice)
                                .edit(new Edit.SetParam(sketch.param("OscB1.Fine"), 65, new Variation(7)))
                                .patch(),
                        new Sketch(voice)
                                .connect("EnvADSR1.Env", "FltNord1.Pitch")
                                .patch(),
                        voice.withNotes("Other notes"),
                        voice.withKnobs(List.of())))
                .allSatisfy(other -> assertThat(CanonicalForm.of(other)).isNotEqualTo(CanonicalForm.of(voice)));
    }
}

package org.g2kit.support;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.cli.Launcher;
import org.g2kit.edit.Checks;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edits;
import org.g2kit.engine.AudioStream;
import org.g2kit.engine.Engine;
import org.g2kit.engine.Event;
import org.g2kit.engine.Probe;
import org.g2kit.format.JsonFiles;
import org.g2kit.model.Area;
import org.g2kit.model.Knob;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays the examples on the engine, and measures them. */
class ExamplesTest {
    private static final Path FOLDER = Launcher.ROOT.resolve("examples");
    private static final String SELF_PLAYING = "Night garden";
    private static final List<Variation> VARIATIONS = Variation.first(8);
    private static final List<Integer> CHORD = List.of(48, 60, 64, 67);

    /** What {@link Engine#outputs} gives where the G2's sums saturate. */
    private static final double FULL_SCALE = 8;

    /** A sequence misses its first step if the key is down from the very first sample. */
    private static final double LEAD_IN = 0.01;

    private static final int WHEEL = 0;
    private static final int VELOCITY = 1;
    private static final int KEYBOARD = 2;
    private static final int PRESSURE = 3;

    private record Note(double from, double to, int key) {}

    static List<String> all() {
        return Examples.NAMES;
    }

    static Stream<String> playedByKeys() {
        return all().stream()
                .filter(name ->
                        !Set.of("Acid line", "Drum machine", SELF_PLAYING).contains(name));
    }

    /** What one would play on it. */
    private static List<Note> phrase(String name) {
        return switch (name) {
            case SELF_PLAYING -> List.of();
            case "Acid line", "Drum machine" -> List.of(new Note(0, 4, 52));
            case "Round bass" -> line(48, 55, 51, 48);
            case "Sync lead" -> line(60, 67, 63, 72);
            case "Warm pad", "Vowel choir" -> chord(0, 0, 3);
            default ->
                Stream.of(chord(0, 0, 0.9), chord(1, 0.25, 1.9), chord(2, 0, 3))
                        .flatMap(List::stream)
                        .toList();
        };
    }

    private static List<Note> line(int first, int second, int third, int last) {
        return List.of(
                new Note(0, 0.8, first), new Note(1, 1.4, second), new Note(1.5, 1.9, third), new Note(2, 3, last));
    }

    private static List<Note> chord(double from, double spread, double to) {
        return IntStream.range(0, CHORD.size())
                .mapToObj(i -> new Note(from + i * spread, to, CHORD.get(i)))
                .toList();
    }

    private static Engine playing(Patch patch, Variation variation, List<Note> notes, int velocity, Event... first) {
        Engine engine = Engine.builder(patch).variation(variation).build();
        assertThat(engine.warnings()).isEmpty();
        for (Event event : first) {
            engine.schedule(0, event);
        }
        for (Note note : notes) {
            engine.schedule(LEAD_IN + note.from(), new Event.NoteOn(note.key(), velocity));
            engine.schedule(LEAD_IN + note.to(), new Event.NoteOff(note.key()));
        }
        return engine;
    }

    /** Voices take time even without a key. */
    private static Patch withAtMost(int voices, Patch patch) {
        return patch.withDescription(patch.description()
                .withVoices(
                        Math.min(voices, patch.description().voices()),
                        patch.description().voiceMode()));
    }

    private static <T> List<T> inEachVariation(Function<Variation, T> measure) {
        return VARIATIONS.parallelStream().map(measure).toList();
    }

    @Test
    void theMeasuresAreRightForASine() {
        float[] sine = new float[Take.RATE];
        for (int i = 0; i < sine.length; i++) {
            sine[i] = (float) (0.01 + 0.1 * Math.sin(2 * Math.PI * 997 * i / Take.RATE));
        }
        Take take = new Take(sine, sine, Take.RATE);
        assertThat(take.loudness()).isCloseTo(-20, within(0.05));
        assertThat(take.peak()).isCloseTo(0.11, within(1e-4));
        assertThat(take.offset()).isCloseTo(0.01, within(1e-4));
        assertThat(take.centsFrom(1000)).isCloseTo(-5.2, within(0.1));
    }

    @Test
    void theListNamesTheWholeFolderButForTheSampleOfTheFormat() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            assertThat(files.map(file -> file.getFileName()
                                    .toString()
                                    .replace('-', ' ')
                                    .replace(".json", ""))
                            .filter(name -> !name.equals("Ten lines")))
                    .containsExactlyInAnyOrderElementsOf(Examples.NAMES);
        }
        assertThat(Examples.NAMES).startsWith("Warm pad", "Acid line", "Glass bells", "Tine keys");
    }

    @ParameterizedTest
    @MethodSource("all")
    void itIsPackedAndDrawsNoWarning(String name) throws IOException {
        List<String> warnings = new ArrayList<>();
        String text = Files.readString(FOLDER.resolve(name.replace(' ', '-') + ".json"));
        assertThat(Examples.read(name)).isEqualTo(JsonFiles.read(text, name, warnings::add));
        assertThat(warnings).isEmpty();
        assertThat(Checks.of(Examples.read(name))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("all")
    void itsModulesHaveNamesAndDoNotOverlap(String name) throws IOException {
        Patch patch = Examples.read(name);
        for (List<PatchModule> modules :
                List.of(patch.voice().modules(), patch.fx().modules())) {
            assertThat(modules).noneMatch(module -> module.title().matches("\\Q" + module.typeName() + "\\E\\d+"));
            assertThat(modules.stream()
                            .flatMap(module -> IntStream.range(0, module.height())
                                    .mapToObj(row -> List.of(module.column(), module.row() + row))))
                    .doesNotHaveDuplicates();
        }
    }

    /** A patch has no other place for the names of its variations and pages. */
    @ParameterizedTest
    @MethodSource("all")
    void itsNotesNameTheVariationsThePagesAndTheMorphKnobs(String name) throws IOException {
        Patch patch = Examples.read(name);
        List<String> pages = patch.knobs().stream()
                .map(knob -> Knob.pageName(knob.knob().index() / Knob.PER_PAGE))
                .distinct()
                .sorted()
                .toList();
        assertThat(pages).hasSizeGreaterThan(1);
        assertThat(patch.notes())
                .hasSizeLessThanOrEqualTo(Patch.MAX_NOTES)
                .containsPattern("Variations: 1 .+, 2 .+, 3 .+, 4 .+, 5 .+, 6 .+, 7 .+, 8 .+")
                .containsPattern("Pages: " + String.join(" [^,]+, ", pages) + " [^,]+$")
                .contains("The morph " + patch.morphName(6) + " ", ", and " + patch.morphName(7) + " ");
    }

    @ParameterizedTest
    @MethodSource("all")
    void onlyTheSelfPlayingOneSoundsBeforeAKey(String name) throws IOException {
        Patch patch = withAtMost(1, Examples.read(name));
        assertThat(inEachVariation(variation -> Take.of(
                                playing(patch, variation, List.of(), 0).outputs(), 0.6)
                        .peak()))
                .allMatch(peak -> name.equals(SELF_PLAYING) ? peak > 0.01 : peak == 0);
    }

    @ParameterizedTest
    @MethodSource("all")
    void itsVariationsAreEquallyLoudAndUnlikeEachOther(String name) throws IOException {
        Patch patch = Examples.read(name);
        // Chance needs longer to even out.
        double seconds = name.equals(SELF_PLAYING) ? 16 : 4;
        List<Take> takes = inEachVariation(variation ->
                Take.of(playing(patch, variation, phrase(name), 100).stereo(Take.RATE), seconds));
        assertThat(takes.parallelStream().map(Take::loudness).toList())
                .allSatisfy(loudness -> assertThat(loudness).isCloseTo(-24, within(2.0)));
        List<double[]> pictures = takes.parallelStream().map(Take::spectrogram).toList();
        for (int one = 0; one < pictures.size(); one++) {
            for (int other = 0; other < one; other++) {
                assertThat(Take.distance(pictures.get(one), pictures.get(other)))
                        .as("dB between the variations %d and %d", other + 1, one + 1)
                        .isGreaterThan(3);
            }
        }
    }

    /** The sums are taken before the output stage, which would hide an offset. */
    @ParameterizedTest
    @MethodSource("all")
    void aHardChordWithTheWheelUpNeitherClipsNorLeavesAnOffset(String name) throws IOException {
        Patch patch = Examples.read(name);
        List<Note> notes = Stream.of(36, 43, 48, 55, 60, 64, 67, 72)
                .map(key -> new Note(0, 1, key))
                .toList();
        List<Take> takes = inEachVariation(variation -> Take.of(
                playing(patch, variation, notes, 127, new Event.ControlChange(1, 127))
                        .outputs(),
                1));
        assertThat(takes).extracting(take -> take.peak() / FULL_SCALE).allMatch(peak -> peak > 0.01 && peak < 0.9);
        assertThat(takes).extracting(take -> take.offset() / FULL_SCALE).allMatch(offset -> offset < 0.002);
    }

    @ParameterizedTest
    @MethodSource("playedByKeys")
    void itIsInTune(String name) throws IOException {
        Patch patch = withAtMost(1, Examples.read(name));
        // The one is noise, and the other goes through the frequency shifter.
        Map<String, Variation> unpitched =
                Map.of("Vowel choir", Variation.button(6), "Echo chamber", Variation.button(7));
        for (Variation variation : VARIATIONS) {
            if (!variation.equals(unpitched.get(name))) {
                Take take = Take.of(
                        playing(patch, variation, List.of(new Note(0, 1, 69)), 100)
                                .stereo(Take.RATE),
                        1);
                assertThat(take.centsFrom(110, 220, 440, 880))
                        .as("cents in variation %s", variation)
                        .isCloseTo(0, within(12.0));
            }
        }
    }

    /** The oscillator is probed, because the filter's sweep bends the phase of so short a note. */
    @Test
    void theAcidLineStartsOnTheKey() throws IOException {
        Patch patch = Examples.read("Acid line");
        Probe osc = Probe.named(patch, "Osc.Out");
        assertThat(inEachVariation(variation -> Take.of(
                                playing(patch, variation, List.of(new Note(0, 1, 81)), 100)
                                        .probes(List.of(osc, osc)),
                                0.2)
                        .centsFrom(440, 880)))
                .allSatisfy(cents -> assertThat(cents).isCloseTo(0, within(2.0)));
    }

    /** Each group is tried against the same playing of the patch without it, so that nothing else can be the cause. */
    @ParameterizedTest
    @MethodSource("all")
    void eachOfItsMorphsChangesTheSound(String name) throws IOException {
        Patch patch = withAtMost(CHORD.size(), Examples.read(name));
        List<Integer> groups = patch.morphs().in(Variation.FIRST).stream()
                .map(Morph::group)
                .distinct()
                .toList();
        assertThat(groups).contains(WHEEL, 6, 7);
        Map<String, Double> decibels = groups.parallelStream().collect(toMap(patch::morphName, group -> {
            Patch without = patch.withMorphs(patch.morphs()
                    .map((variation, morphs) -> morphs.stream()
                            .filter(morph -> morph.group() != group)
                            .toList()));
            return Take.distance(raised(group, patch), raised(group, without));
        }));
        assertThat(decibels)
                .allSatisfy((morph, distance) -> assertThat(distance).as(morph).isGreaterThan(1));
    }

    private static double[] raised(int group, Patch patch) {
        List<Note> notes = phrase(patch.name());
        Engine engine =
                switch (group) {
                    case WHEEL -> playing(patch, Variation.FIRST, notes, 100, new Event.ControlChange(1, 127));
                    case VELOCITY -> playing(patch, Variation.FIRST, notes, 127);
                    case KEYBOARD -> playing(patch, Variation.FIRST, List.of(new Note(0, 2, 84)), 100);
                    case PRESSURE -> playing(patch, Variation.FIRST, notes, 100, new Event.Pressure(127));
                    default -> {
                        Edit turn = new Edit.SetParam(new ParamRef(Area.SETTINGS, 1, group), 127, Variation.FIRST);
                        yield playing(Edits.apply(patch, turn), Variation.FIRST, notes, 100);
                    }
                };
        // A sequence needs time to reach all its sounds, and one voice is quick to render.
        double seconds = patch.description().voices() == 1 ? 3 : 1.2;
        return Take.of(engine.stereo(Take.RATE), seconds).spectrogram();
    }

    @Test
    void theEffectRepeatsWhatComesIn() throws IOException {
        AudioStream beep = new AudioStream() {
            private int frame;

            @Override
            public int channels() {
                return 1;
            }

            @Override
            public int rate() {
                return Take.RATE;
            }

            @Override
            public void read(float[][] channels, int frames) {
                for (int i = 0; i < frames; i++, frame++) {
                    channels[0][i] = frame < Take.RATE / 20 ? (float) (0.25 * Math.sin(frame / 8.0)) : 0;
                }
            }
        };
        AudioStream sound = Engine.builder(Examples.read("Echo chamber"))
                .input(beep)
                .build()
                .stereo(Take.RATE);
        double direct = Take.of(sound, 0.25).peak();
        double gap = Take.of(sound, 0.1).peak();
        double echo = Take.of(sound, 0.1).peak();
        assertThat(direct).isBetween(0.03, 0.5);
        assertThat(echo).isGreaterThan(2 * gap).isLessThan(direct);
    }
}

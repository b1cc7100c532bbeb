package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.g2kit.format.G2Files;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderTest extends InAShell {
    private static final String SINE = """
            {"voice": {"modules": [{"type": "OscA", "values": {"Waveform": "Sine", "Coarse": {"all": 64, "2": 76}}},
                 {"type": "EnvADSR", "values": {"Sustain": 127, "Release": "1s"}}, {"type": "2-Out"}, {"type": "Keyboard"}],
               "cables": [{"from": "OscA1.Out", "to": "EnvADSR1.In"}, {"from": "EnvADSR1.Out", "to": "2-Out1.InL"}]}}""";

    private static final String ECHO = """
            {"fx": {"modules": [{"type": "2-In"}, {"type": "DlySingleA", "modes": {"Range": "2.7s"}, "values": {"Time": 127}},
                 {"type": "2-Out"}],
               "cables": [{"from": "2-In1.OutR", "to": "DlySingleA1.In"}, {"from": "DlySingleA1.Out", "to": "2-Out1.InL"}]}}""";

    private Path out;

    @BeforeEach
    void nameTheOutput() {
        out = dir.resolve("out.wav");
    }

    private Path json(String text) throws IOException {
        return write("patch.json", text.getBytes(UTF_8));
    }

    private Path drone(int voices) throws IOException {
        return json("""
                {"voices": %d, "voiceMode": "poly", "settings": {"Volume": {"values": {"Level": 127}}},
                 "voice": {"modules": [{"type": "OscA", "values": {"Waveform": "Sqr50"}}, {"type": "2-Out", "values": {"Pad": 1}}],
                   "cables": [{"from": "OscA1.Out", "to": "2-Out1.InL"}]}}""".formatted(voices));
    }

    private Shell.Result run(Path patch, Object... options) {
        return g2.run(Stream.concat(Stream.of("render", patch, out), Stream.of(options))
                .toArray());
    }

    private Wav render(Path patch, Object... options) throws Exception {
        Files.deleteIfExists(out);
        Shell.Result result = run(patch, options);
        assertThat(result.status()).as(result.err()).isZero();
        return new Wav(out);
    }

    private List<String> filesLeft() throws IOException {
        try (Stream<Path> files = Files.list(dir)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.equals("home"))
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({"69, 1, 440", "A4, 1, 440", "g#3, 1, 208", "Bb2, 2, 233"})
    void aNoteSoundsInTuneInStereoWith24BitsAt48Kilohertz(String note, int variation, int hertz) throws Exception {
        Wav wav = render(json(SINE), "--note", note, "--variation", variation, "--seconds", 1.25);
        assertThat(wav.format.toString()).contains("48000.0 Hz, 24 bit, stereo");
        assertThat(wav.seconds()).isEqualTo(1.25);
        assertThat(wav.rises(0, 0.25, 1.25).size()).isCloseTo(hertz, within(1));
        assertThat(wav.peak(0, 0.25, 1.25)).isCloseTo(0.4912 / 8, withinPercentage(1));
        assertThat(wav.peak(1, 0, 1.25)).isZero();
    }

    @Test
    void itEndsWhenTheSoundHasFallenBy60Decibels() throws Exception {
        assertThat(render(json(SINE), "--note", 60, "--hold", 0.5).seconds()).isCloseTo(0.5 + 1.5, within(0.15));
    }

    @Test
    void itWaitsForALateEchoOfTheInput() throws Exception {
        Path input = Wav.writeSine(dir.resolve("in.wav"), 22_050, 500, 1);
        Wav wav = render(json(ECHO), "--input", input, "--note", 60, "--hold", 0.1, "--rate", 44_100);
        assertThat(wav.seconds()).isCloseTo(1 + 2.7, within(0.25));
        assertThat(wav.rises(0, 3, 3.5)).hasSize(250);
        assertThat(wav.peak(0, 3, 3.5)).isCloseTo(0.5 * 0.4912 / 2, withinPercentage(1));
    }

    @Test
    void thePhraseDoesNotPadTheOutputOfAnEffect() throws Exception {
        Path input = Wav.writeSine(dir.resolve("in.wav"), 8000, 500, 1);
        assertThat(render(json(ECHO.replace("127", "0")), "--input", input).seconds())
                .isCloseTo(1.1, within(0.1));
    }

    @Test
    void aDroneIsFadedOutAtTheLimitAndThatIsSaid() throws Exception {
        assertThat(run(drone(1), "--note", 60, "--hold", 1, "--rate", 8000).err())
                .contains("still sounds 20 s after");
        Wav wav = new Wav(out);
        assertThat(wav.seconds()).isEqualTo(21);
        assertThat(wav.peak(0, 20.999, 21)).isLessThan(wav.peak(0, 20, 20.9) / 20);
    }

    @Test
    void clippingIsReportedWithTheGainThatAvoidsIt() throws Exception {
        Matcher advice = Pattern.compile("It clips in .* --gain (-\\d+) avoids")
                .matcher(run(drone(16), "--seconds", 0.5).err());
        assertThat(advice.find()).isTrue();
        assertThat(new Wav(out).peak(0, 0, 0.5)).isCloseTo(1, within(1e-6));
        assertThat(run(drone(16), "--seconds", 0.5, "--force", "--gain", advice.group(1))
                        .err())
                .isEmpty();
    }

    @Test
    void aProbeIsTheCableInFloatsForExactlyTheTimeAskedFor() throws Exception {
        Wav wav = render(
                json(SINE),
                "--probe",
                "Keyboard1.Gate",
                "--probe=Keyboard1.Lin",
                "--velocity",
                127,
                "--seconds",
                2.00001);
        assertThat(wav.format.toString()).contains("PCM_FLOAT 96000.0 Hz, 32 bit");
        assertThat(wav.channels[0]).hasSize(192_001);
        assertThat(wav.rises(0, 0, 2)).as("the phrase").containsExactly(100L, 600L, 1100L, 1600L);
        assertThat(wav.peak(1, 0, 2)).isEqualTo(1);
    }

    /** The line with --debug is too unusual for the short cut, so picocli reads it. */
    @Test
    void bothWaysOfReadingTheOptionsGiveTheSameFileAndOnlyTheSeedChangesIt() throws Exception {
        List<Object> options = List.of(
                "--note",
                60,
                "--note=E4",
                "--hold",
                0.1,
                "--velocity",
                30,
                "--variation",
                2,
                "--rate",
                32_000,
                "--seconds",
                0.3);
        Function<List<Object>, Object[]> with =
                more -> Stream.concat(options.stream(), more.stream()).toArray();
        Path pad = Launcher.ROOT.resolve("examples/Warm-pad.json");
        float[][] first = render(pad, with.apply(List.of("--seed", 5))).channels;
        assertThat(render(pad, with.apply(List.of("--seed", 5, "--debug"))).channels)
                .isDeepEqualTo(first);
        assertThat(render(pad, with.apply(List.of("--seed", 6))).channels[0]).isNotEqualTo(first[0]);
    }

    /** A note at each of the first three beats, on these channels. The tempo doubles at the second. */
    private Path song(int... channels) throws Exception {
        Sequence sequence = new Sequence(Sequence.PPQ, 96);
        sequence.createTrack()
                .add(new MidiEvent(new MetaMessage(0x51, new byte[] {0x03, (byte) 0xD0, (byte) 0x90}, 3), 96));
        Track notes = sequence.createTrack();
        for (int beat = 0; beat < 3; beat++) {
            notes.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, channels[beat] - 1, 60, 90), 96L * beat));
            notes.add(
                    new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, channels[beat] - 1, 60, 0), 96L * beat + 48));
        }
        MidiSystem.write(sequence, 1, dir.resolve("song.mid").toFile());
        return dir.resolve("song.mid");
    }

    @Test
    void aSongKeepsItsTempoAndPlaysAPatchOnAllChannels() throws Exception {
        Wav wav = render(json(SINE), "--play", song(1, 7, 16), "--probe", "Keyboard1.Gate", "--seconds", 1);
        assertThat(wav.rises(0, 0, 1)).containsExactly(0L, 500L, 750L);
    }

    @Test
    void onAPerformanceItGoesByChannelUnlessItHasOnlyOne() throws Exception {
        Patch keys = Sketch.named("Keys").add("Keyboard").patch();
        Path stage = write(
                "Stage.prf2",
                G2Files.toBytes(
                        Performance.empty("Stage").withPatch(Slot.A, keys).withPatch(Slot.B, keys)));
        Shell.Result result = run(
                stage,
                "--play",
                song(2, 1, 9),
                "--probe",
                "Keyboard1.Gate",
                "--probe",
                "B:Keyboard1.Gate",
                "--seconds",
                1);
        assertThat(result.err()).contains("No enabled slot plays channel 9.");
        assertThat(new Wav(out).rises(0, 0, 1)).containsExactly(500L);
        assertThat(new Wav(out).rises(1, 0, 1)).containsExactly(0L);
        assertThat(render(stage, "--play", song(9, 9, 9), "--probe", "Keyboard1.Gate", "--seconds", 1)
                        .rises(0, 0, 1))
                .hasSize(3);
    }

    @Test
    void aSongThatIsCutShortOrNoSongIsRefused() throws Exception {
        byte[] whole = Files.readAllBytes(song(1, 1, 1));
        for (int length = 0; length < whole.length; length++) {
            Shell.Result result = run(json(SINE), "--play", write("song.mid", Arrays.copyOf(whole, length)));
            assertThat(result.status()).as("%d bytes", length).isOne();
            assertThat(result.err()).contains("song.mid", "MIDI file");
        }
        assertThat(out).doesNotExist();
    }

    @Test
    void anInputThatIsCutShortIsSaidAndOneThatIsNoSoundIsRefused() throws Exception {
        Path input = Wav.writeSine(dir.resolve("in.wav"), 8000, 500, 1);
        Files.write(input, Arrays.copyOf(Files.readAllBytes(input), 4001));
        assertThat(run(json(ECHO), "--input", input, "--seconds", 0.5).err()).contains("shorter than its header says");
        Files.write(input, Arrays.copyOf(Arrays.copyOf(Files.readAllBytes(input), 40), 4000));
        assertThat(run(json(ECHO), "--input", input, "--force").err())
                .contains("in.wav: Its header says that it holds no");
        assertThat(run(json(ECHO), "--input", song(1, 1, 1), "--force").err()).contains("song.mid: It is a MIDI file");
        assertThat(run(json(ECHO), "--input", dir.resolve("patch.json"), "--force")
                        .err())
                .contains("not a WAV or AIFF");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--play", "--input"})
    void aDamagedByteAnywhereInASongOrInAnInputsHeaderIsNoBug(String option) throws Exception {
        Path file = option.equals("--play") ? song(1, 2, 3) : Wav.writeSine(dir.resolve("in.wav"), 8000, 500, 0.01);
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < Math.min(70, whole.length); at++) {
            for (int value : List.of(0, 0x7F, 0xFF)) {
                byte[] damaged = whole.clone();
                damaged[at] = (byte) value;
                Shell.Result result = run(json(SINE), option, Files.write(file, damaged), "--seconds", 0.01, "--force");
                assertThat(result.err()).as("byte %d as %d", at, value).doesNotContain("bug", "memory");
                assertThat(result.status() == 0 || result.err().startsWith(file.toString()))
                        .as(result.err())
                        .isTrue();
            }
        }
    }

    @Test
    void onlyAWavFileIsReplacedOnlyWithForceAndNeverTheInput() throws Exception {
        byte[] recording = Files.readAllBytes(Wav.writeSine(out, 8000, 500, 0.1));
        assertThat(run(json(SINE)).err()).contains("already exists");
        assertThat(run(json(SINE), "--force", "--input", out).err()).contains("It is the input");
        assertThat(run(json(SINE), "--force", "--probe", "Nobody.Out").err())
                .contains("no module called Nobody", "OscA1, EnvADSR1");
        assertThat(run(json(SINE), "--force", "--seconds", 1e6).err()).contains("at most 14913 seconds");
        assertThat(out).hasBinaryContent(recording);
        assertThat(run(json(SINE), "--force", "--seconds", 0.2).out()).contains("out.wav: 0.20 s, peak -2");

        byte[] patch = G2Files.toBytes(patch("Precious"));
        Files.write(out, patch);
        assertThat(run(json(SINE), "--force").err()).contains("not a WAV file");
        assertThat(out).hasBinaryContent(patch);
        assertThat(g2.run("render", "--force", json(SINE), dir.resolve("other.pch2"))
                        .status())
                .isEqualTo(2);
        assertThat(filesLeft()).containsExactlyInAnyOrder("out.wav", "patch.json");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--note=128",
                "--note=H4",
                "--note=G#9",
                "--hold=0",
                "--seconds=NaN",
                "--seconds=-1",
                "--velocity=0",
                "--variation=9",
                "--rate=100",
                "--gain=99",
                "--seed=x",
                "--rate=48000 --probe=OscA1.Out",
                "--seconds=1 --seconds=2"
            })
    void aWrongOptionIsNamedAndNothingIsWritten(String options) throws Exception {
        Shell.Result result = run(json(SINE), (Object[]) options.split(" ", -1));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(options.substring(0, options.indexOf('=')));
        assertThat(filesLeft()).containsExactly("patch.json");
    }

    @Test
    void silenceIsExplained() throws Exception {
        assertThat(run(json(ECHO), "--seconds", 0.1).err()).contains("It is silent. It has audio inputs");
        assertThat(run(json("{\"voice\": {\"modules\": [{\"type\": \"2-Out\"}]}}"), "--force")
                        .err())
                .contains("no signal leads to an Out");
        Path muted = json(SINE.replaceFirst("\\{", "{\"settings\": {\"Volume\": {\"values\": {\"Active\": 0}}}, "));
        assertThat(run(muted, "--force", "--seconds", 0.5).err()).contains("volume is muted");
    }

    @Test
    void aFolderKeepsItsShapeAndABadFileCostsOnlyItself() throws Exception {
        file("in/Pad.pch2");
        file("in/Pad.json");
        file("in/deep/Lead.syx");
        write("in/Bad.pch2", Arrays.copyOf(G2Files.toBytes(patch("Bad")), 200));
        Shell.Result result = g2.run("render", "--out", dir.resolve("wav"), dir.resolve("in"), "--seconds", 0.2);
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("Bad.pch2", "Rendering (3 of 3)");
        assertThat(result.lines()).hasSize(3);
        for (String name : List.of("Pad.wav", "Pad (2).wav", "deep/Lead.wav")) {
            assertThat(new Wav(dir.resolve("wav").resolve(name)).peak(0, 0, 0.2))
                    .isPositive();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Acid-line", "Glass-bells", "Ten-lines", "Warm-pad"})
    void anExampleIsSilentUntilAKeyIsPressedAndThenSoundsOnBothSidesAndEnds(String name) throws Exception {
        Shell.Result result = run(Launcher.ROOT.resolve("examples/" + name + ".json"), "--rate", 16_000);
        assertThat(result.err()).isEmpty();
        Wav wav = new Wav(out);
        assertThat(wav.peak(0, 0, 0.09)).isZero();
        assertThat(List.of(wav.peak(0, 0, 3), wav.peak(1, 0, 3))).allMatch(peak -> peak > 0.04 && peak < 0.5);
    }
}

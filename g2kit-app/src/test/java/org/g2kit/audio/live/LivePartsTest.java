package org.g2kit.audio.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import org.g2kit.engine.AudioStream;
import org.g2kit.engine.Engine;
import org.g2kit.engine.LiveEngine;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.VoiceMode;
import org.g2kit.support.Home;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LivePartsTest {
    @TempDir
    Path dir;

    @Test
    void theLimiterPassesQuietSoundUnchangedAndLetsNoBurstThrough() {
        Random random = new Random(1);
        float[][] sound = new float[2][48_000];
        for (int i = 0; i < 48_000; i++) {
            sound[i % 2][i] = (float) ((2 * random.nextDouble() - 1) * (i > 9600 && i / 100 % 37 == 0 ? 40 : 0.8));
        }
        float[] before = sound[0].clone();
        assertThat(new Limiter(48_000).run(sound, 48_000)).isLessThan(0.03);
        assertThat(Arrays.copyOfRange(sound[0], Limiter.STEP, 9600))
                .isEqualTo(Arrays.copyOf(before, 9600 - Limiter.STEP));
        for (float[] channel : sound) {
            assertThat(new Heard(channel, 48_000).peak()).isLessThanOrEqualTo(Limiter.CEILING + 1e-6);
        }
    }

    @Test
    void aRingKeepsTheOrderAroundItsEndAndRefusesWhatDoesNotFit() {
        SampleRing ring = new SampleRing(1, 48_000, 5);
        float[][] taken = new float[1][6];
        assertThat(ring.write(new float[][] {{1, 2, 3, 4}}, 4)).isTrue();
        assertThat(ring.write(new float[][] {{9, 9}}, 2)).isFalse();
        ring.skip(3);
        assertThat(ring.write(new float[][] {{5, 6, 7}}, 3)).isTrue();
        Arrays.fill(taken[0], 9);
        ring.read(taken, 6);
        assertThat(taken[0]).containsExactly(4, 5, 6, 7, 0, 0);
    }

    @Test
    void aSlowComputerGivesUpVoicesSaysSoAndTakesThemBack() {
        Patch keyed = Sines.keyed();
        LiveEngine engine = new LiveEngine(
                Engine.of(keyed.withDescription(keyed.description().withVoices(16, VoiceMode.POLY))));
        LoadGovernor governor = new LoadGovernor();
        VoiceWatch watch = new VoiceWatch(Duration.ofSeconds(5));
        AudioStream stream = engine.stereo();
        BiConsumer<Integer, Double> play = (windows, loadOfAVoice) -> {
            for (int i = 0; i < windows; i++) {
                stream.read(new float[2][960], 960);
                governor.count(0.1 * loadOfAVoice * engine.voices(Slot.A).playing(), 0.1, engine);
            }
        };
        play.accept(5, 0.01);
        play.accept(1, 0.5);
        play.accept(1, 0.01);
        assertThat(engine.voices(Slot.A).playing()).as("after one pause").isEqualTo(16);
        assertThat(watch.look(engine, 0)).isEmpty();

        play.accept(40, 0.1);
        assertThat(engine.voices(Slot.A).playing()).isBetween(4, 7);
        assertThat(watch.look(engine, 4_000_000_000L)).as("while Java warms up").isEmpty();
        assertThat(watch.look(engine, 5_000_000_000L).orElseThrow())
                .containsPattern("Slot A plays \\d of its 16 voices");
        assertThat(watch.look(engine, 9_000_000_000L)).isEmpty();
        play.accept(40, 2.0);
        assertThat(governor.isHopeless()).isTrue();
        play.accept(60, 0.01);
        assertThat(VoiceWatch.shortages(engine)).isEmpty();
        assertThat(governor.isHopeless()).isFalse();
    }

    @Test
    void everyModuleCanBeRehearsed() {
        assertThatCode(ModuleRehearsal::run).doesNotThrowAnyException();
    }

    @Test
    void settingsComeBackAsTheyWereWritten() throws IOException {
        Home home = new Home(dir);
        SoundSettings odd = SoundSettings.FIRST
                .withDevices(new DeviceChoice("Käse \"1\" <b>\n", "", 96_000, 1024))
                .withMidi(Set.of("a\\b"), true);
        for (SoundSettings settings :
                List.of(SoundSettings.FIRST, odd.withKeysPlay(true).played())) {
            settings.write(home);
            assertThat(SoundSettings.read(home, org.junit.jupiter.api.Assertions::fail))
                    .isEqualTo(settings);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{'version':2}",
                "{'version':1,'volume':900}",
                "{'version':1,'muted':'yes'}",
                "{'version':1,'buffer':-1}",
                "{'version':1,'midiOff':[3]}"
            })
    void badSettingsGiveASentenceAndTheUsualOnes(String text) throws IOException {
        Home home = new Home(dir);
        Files.writeString(home.sound(), text.replace('\'', '"'));
        List<String> said = new ArrayList<>();
        assertThat(SoundSettings.read(home, said::add)).isEqualTo(SoundSettings.FIRST);
        assertThat(said).singleElement().asString().contains("sound.json");
    }
}

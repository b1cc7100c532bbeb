package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.ShortMessage;
import org.g2kit.audio.live.Heard;
import org.g2kit.audio.live.OneNoteKeyboard;
import org.g2kit.audio.live.Sines;
import org.g2kit.cli.Launcher;
import org.g2kit.cli.Main;
import org.g2kit.cli.Shell;
import org.g2kit.format.G2Files;
import org.g2kit.testing.Shared;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The whole program on a sound card that keeps real time, judged by what the card has recorded. */
class SpeakerIT extends InABrowser {
    private Process process;
    private Path wav;

    @BeforeEach
    void needACard() throws IOException {
        Launcher.need("pulseaudio");
        Launcher.need("parec");
        wav = dir.resolve("speaker.wav");
        G2Files.write(Sines.keyed(), dir.resolve("Keyed.pch2"), false);
    }

    private void launch(Object... command) throws IOException {
        process = Launcher.command(
                        dir,
                        Stream.concat(Stream.of(Shared.path("tools/with-speaker"), wav, "--"), Stream.of(command))
                                .toArray())
                .redirectError(dir.resolve("errors").toFile())
                .start();
    }

    /** The launcher cannot add a MIDI keyboard, so this starts Java itself. */
    private void launchWithKeyboard(Object... words) throws IOException {
        Path services = Files.createDirectories(dir.resolve("keyboard/META-INF/services"));
        Files.writeString(services.resolve("javax.sound.midi.spi.MidiDeviceProvider"), OneNoteKeyboard.class.getName());
        launch(Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "-cp",
                                dir.resolve("keyboard") + File.pathSeparator + System.getProperty("java.class.path"),
                                Main.class.getName()),
                        Stream.of(words))
                .toArray());
    }

    @AfterEach
    void end() throws InterruptedException {
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.waitFor();
        }
    }

    private Heard recorded() {
        try {
            return Files.exists(wav) && Files.size(wav) > 44 ? Heard.of(wav) : new Heard(new float[0], 48_000);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The card's file grows without telling anyone, so this looks again and again. */
    private void untilRecorded(Predicate<Heard> wanted) {
        while (!wanted.test(recorded())) {
            assertThat(process.isAlive())
                    .as(
                            "%s",
                            org.assertj.core.api.Assertions.contentOf(
                                    dir.resolve("errors").toFile()))
                    .isTrue();
            LockSupport.parkNanos(200_000_000);
        }
    }

    private static Predicate<Heard> has(int note) {
        return heard -> heard.pieces(0.2).stream().anyMatch(piece -> piece.isNote(note));
    }

    @Test
    void aKeyInTheBrowserSoundsAtItsPitchAndNothingBeforeIt() throws IOException {
        launch(Launcher.G2, "--virtual", "Keyed.pch2", "--no-browser");
        page = visit(process.inputReader(StandardCharsets.UTF_8).readLine());
        expect(page.locator(".invitation")).containsText("Keyed");
        untilRecorded(heard -> heard.seconds() > 1);
        assertThat(recorded().peak()).isZero();
        holding("h", () -> untilRecorded(has(57)));
    }

    @Test
    void aMidiMessageSoundsAtItsPitchBehindTheDaemon() throws IOException {
        new Shell(dir.resolve("home")).ok("--virtual", "put", "A", dir.resolve("Keyed.pch2"));
        launchWithKeyboard("--virtual", "--sound", "daemon");
        untilRecorded(has(OneNoteKeyboard.NOTE));
    }

    @Test
    void playListensToAKeyboard() throws IOException {
        launchWithKeyboard("play", "Keyed.pch2");
        untilRecorded(has(OneNoteKeyboard.NOTE));
    }

    @Test
    void playEndsWithItsSong() throws Exception {
        javax.sound.midi.Sequence song = new javax.sound.midi.Sequence(javax.sound.midi.Sequence.PPQ, 1);
        javax.sound.midi.Track track = song.createTrack();
        track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 62, 100), 0));
        track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, 62, 0), 4));
        MidiSystem.write(song, 0, dir.resolve("song.mid").toFile());
        launch(Launcher.G2, "play", "Keyed.pch2", "--play", "song.mid", "--buffer", 4096);
        assertThat(process.waitFor()).isZero();
        assertThat(recorded()).matches(has(62));
    }
}

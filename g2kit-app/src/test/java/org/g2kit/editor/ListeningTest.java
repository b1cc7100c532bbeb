package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.g2kit.audio.live.Heard;
import org.g2kit.audio.live.Sines;
import org.g2kit.cli.Shell;
import org.g2kit.edit.Edit;
import org.g2kit.editor.api.BankIntent.ReadBank;
import org.g2kit.editor.api.CableIntent.PullOut;
import org.g2kit.editor.api.JackId;
import org.g2kit.editor.api.LibraryIntent.AddLibraryFolder;
import org.g2kit.editor.api.LibraryIntent.LibraryFilter;
import org.g2kit.editor.api.LibraryIntent.SearchLibrary;
import org.g2kit.editor.api.SoundIntent.ChooseSoundCards;
import org.g2kit.editor.api.SoundIntent.DeleteRecording;
import org.g2kit.editor.api.SoundIntent.ExportAudio;
import org.g2kit.editor.api.SoundIntent.KeepRecording;
import org.g2kit.editor.api.SoundIntent.PreviewFound;
import org.g2kit.editor.api.SoundIntent.PreviewStored;
import org.g2kit.editor.api.SoundIntent.StartRecording;
import org.g2kit.editor.api.SoundIntent.StopPreview;
import org.g2kit.editor.api.SoundIntent.StopRecording;
import org.g2kit.editor.api.SoundIntent.SwitchEngine;
import org.g2kit.editor.api.SoundIntent.Watch;
import org.g2kit.editor.api.SoundIntent.WatchSignals;
import org.g2kit.editor.api.SoundView.CardChoice;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.Jack;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** Scopes, previews, recordings and exports. */
class ListeningTest extends OnAVirtualG2 {
    private void watch(Jack jack) {
        tab.ok(new WatchSignals(List.of(new Watch(7, Slot.A, Area.VOICE, JackId.of(jack), null, true))));
    }

    private void startBesideARealG2() throws IOException {
        rig = new Rig(dir).start(Sines.keyed());
        connect();
    }

    @Test
    void aScopeOnAnInputShowsItsSourceAndOutlivesEdits() throws IOException {
        start(Sines.keyed());
        watch(Jack.input(3, 0));
        tab.until("scopes/0/reading", "0.0 units");
        key(69, true);
        tab.until("scopes/0/pitch", "440.0 Hz, A4 +0 ct");
        tab.until("scopes/0/reading", "-64.0 to 64.0 units");
        assertThat(tab.at("scopes/0/source").asText()).isEqualTo("EnvADSR1 Out");
        tab.ok(add("LfoA", 2, 0));
        key(57, true);
        tab.until("scopes/0/pitch", "220.0 Hz, A3 +0 ct");
        tab.ok(new PullOut(A, Area.VOICE, JackId.of(Jack.input(3, 0))));
        tab.until("scopes/0/reading", "No signal comes here");
    }

    @Test
    void anOutputWithoutACableCanBeWatchedAndOneThatIsNotThereHarmsNothing() throws IOException {
        start(Sines.keyed());
        watch(Jack.output(99, 3));
        tab.until("scopes/0/reading", "No signal comes here");
        watch(Jack.output(2, 0));
        key(60, true);
        tab.until("scopes/0/reading", "64.0 units");
        assertThat(tab.at("scopes/0/source").asText()).isEqualTo("EnvADSR1 Env");
        hear(60);
    }

    @Test
    void theModelBesideARealG2FollowsItsPanelAndOpensNoDevice() throws IOException {
        startBesideARealG2();
        tab.ok(new SwitchEngine(true));
        tab.until("sound/mode", "model");
        watch(Jack.output(1, 0));
        key(57, true);
        tab.until("scopes/0/pitch", "220.0 Hz, A3 +0 ct");
        rig.g2
                .panel()
                .change(Slot.A, new Edit.SetParam(new Sketch(rig.patch()).param("OscC1.Coarse"), 76, Variation.FIRST));
        tab.until("scopes/0/pitch", "440.0 Hz, A4 +0 ct");
        assertThat(studio.everything().seconds()).isZero();
        assertThat(tab.error(new StartRecording())).contains("Only the virtual G2");
    }

    @Test
    void aPreviewFromTheLibrarySendsTheG2Nothing() throws IOException {
        startBesideARealG2();
        Path folder = Files.createDirectory(dir.resolve("patches"));
        G2Files.write(Sines.keyed(), folder.resolve("Keyed.pch2"), false);
        G2Files.write(Sines.effect(), folder.resolve("Effect.pch2"), false);
        G2Files.write(Patch.empty("Bare"), folder.resolve("Bare.pch2"), false);
        tab.ok(new AddLibraryFolder(folder.toString()));
        tab.until("banks/complete", true);
        // This waits its turn behind the second reading of the slots.
        tab.ok(new ReadBank(Kind.PATCH, 1));
        List<Request> sent = rig.record(Request.class);
        preview("Keyed");
        assertThat(tab.at("sound/previewing").asText()).isEqualTo("Keyed");
        studio.until(heard -> heard.peak() > 0.01);
        preview("Effect");
        tab.until(() -> tab.notice().contains("'Effect' is silent"));
        preview("Bare");
        tab.until(() -> tab.notice().equals("'Bare' is silent, because no signal leads to an Out module."));
        tab.until("sound/previewing", "");
        assertThat(sent).isEmpty();
    }

    private void preview(String name) {
        JsonNode found = tab.ok(new SearchLibrary("name:" + name, LibraryFilter.MATCHING))
                .path(0);
        tab.ok(new PreviewFound(
                name, found.path("id").asLong(), found.path("place").asText()));
    }

    @Test
    void aPreviewFromABankChangesNoSlotAndTheEngineComesBack() throws IOException {
        start(Sines.keyed());
        rig.spare.panel().load(Address.of(Slot.D), Sines.steady());
        rig.spare.panel().store(Address.of(Slot.D), place("2:1"));
        rig.spare.panel().load(Address.of(Slot.D), Patch.empty("Empty"));
        key(90, true);
        hear(90);
        Performance before = rig.spare.performance();
        tab.ok(new PreviewStored("row", place("2:1")));
        studio.until(heard -> heard.peak() > 0.01 && heard.tone(Heard.hertzOf(90)) < 0.001);
        tab.ok(new StopPreview());
        hear(90);
        assertThat(rig.spare.performance()).isEqualTo(before);
        assertThat(tab.error(new PreviewStored("row", place("2:2")))).contains("Nothing is stored at");
        tab.until("sound/previewing", "");
    }

    @Test
    void aRecordingHoldsWhatWasPlayedAndReplacesNothingUnasked() throws IOException {
        start(Sines.keyed());
        tab.ok(new StartRecording());
        assertThat(tab.error(new StartRecording())).contains("already");
        key(69, true);
        hear(69);
        studio.listen(0.4);
        Path take = Path.of(tab.ok(new StopRecording()).asText());
        assertThat(Heard.of(take).pieces(0.2)).anyMatch(piece -> piece.isNote(69));
        byte[] recorded = Files.readAllBytes(take);

        assertThat(tab.error(new KeepRecording(
                        take.toString(), dir.resolve("no/such.wav").toString())))
                .isNotEmpty();
        Path tooLong = dir.resolve("x".repeat(300) + ".wav");
        assertThat(tab.error(new KeepRecording(take.toString(), tooLong.toString())))
                .startsWith(tooLong + ": ");
        Path old = Files.write(dir.resolve("old.wav"), Arrays.copyOf(recorded, 44));
        assertThat(tab.error(
                        new KeepRecording(old.toString(), dir.resolve("new.wav").toString())))
                .contains("not a recording");
        assertThat(tab.question(new KeepRecording(take.toString(), old.toString()))
                        .toString())
                .contains("No copy");
        assertThat(old).hasSize(44);
        tab.agree(new KeepRecording(take.toString(), old.toString()));
        assertThat(old).hasBinaryContent(recorded);
        assertThat(take).doesNotExist();
        assertThat(tab.at("sound/unsavedTakes")).isEmpty();
    }

    @Test
    void aRecordingOutlivesItsTabAndQuitAndTakesNoPreview() throws IOException {
        start(Sines.steady());
        tab.ok(new StartRecording());
        key(69, true);
        hear(69);
        assertThat(tab.error(new PreviewStored("row", place("1:1")))).contains("recording");
        tab.close();
        studio.listen(0.8);
        rig.editor.close();
        rig.start();
        connect();
        List<Heard> pieces =
                Heard.of(Path.of(tab.at("sound/unsavedTakes/0").asText())).pieces(0.2);
        assertThat(pieces.subList(pieces.size() - 3, pieces.size())).allMatch(piece -> piece.isNote(69));
    }

    @Test
    void aRecordingHasNoClickWhenTheCardChangesOrHangsAndTellsOfTheTimeThatItLacks() throws IOException {
        start(Sines.keyed());
        key(57, true);
        hear(57);
        tab.ok(new StartRecording());
        studio.listen(0.1);
        tab.ok(new ChooseSoundCards(new CardChoice("Headphones", null, 0, 1024)));
        studio.listen(0.1);
        studio.hang();
        studio.listen(0.1);
        Heard take = Heard.of(Path.of(tab.ok(new StopRecording()).asText()));
        tab.until(() -> tab.notice().matches("The sound stood still for \\d+ s, .*"));
        assertThat(take.peak()).isGreaterThan(0.01);
        // The steepest step of a sine follows from its frequency.
        assertThat(take.steepestStep()).isLessThan(1.05 * take.peak() * 2 * Math.PI * 220 / 48_000);
    }

    @Test
    void aRecordingEndsWithTheEngineAndIsDeletedOnlyOnRequest() throws IOException {
        start(Sines.keyed());
        tab.ok(new StartRecording());
        tab.ok(new SwitchEngine(false));
        tab.until(() -> tab.notice().startsWith("The recording has ended. The virtual G2 no longer sounds."));
        tab.until(() -> tab.at("sound/unsavedTakes").size() == 1);
        String take = tab.at("sound/unsavedTakes/0").asText();
        tab.question(new DeleteRecording(take));
        assertThat(Path.of(take)).exists();
        tab.agree(new DeleteRecording(take));
        assertThat(Path.of(take)).doesNotExist();
        assertThat(tab.error(new KeepRecording(take, dir.resolve("new.wav").toString())))
                .contains("no longer there");
    }

    @Test
    void anExportIsWhatRenderWrites() throws IOException {
        startBesideARealG2();
        Path file = dir.resolve("Keyed.pch2");
        G2Files.write(Sines.keyed(), file, false);
        new Shell(dir.resolve("other")).ok("render", file, dir.resolve("rendered.wav"));
        tab.ok(new ExportAudio(A, Kind.PATCH, dir.resolve("exported").toString()));
        assertThat(dir.resolve("exported.wav")).hasSameBinaryContentAs(dir.resolve("rendered.wav"));
        assertThat(Heard.of(dir.resolve("exported.wav")).peak()).isGreaterThan(0.01);
        tab.question(new ExportAudio(A, Kind.PATCH, dir.resolve("rendered.wav").toString()));
    }
}

package org.g2kit.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.edit.Cables;
import org.g2kit.edit.Diff;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.AddModule;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Fragment;
import org.g2kit.edit.Modules;
import org.g2kit.format.section.NamesSection;
import org.g2kit.link.Transfer;
import org.g2kit.model.Area;
import org.g2kit.model.Bytes;
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.protocol.Report.Unreadable;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.Request.Unplug;
import org.g2kit.testing.Shared;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;

class CapturesTest {
    private static final String PATCH = "g2fx/g2fx-uprate-4mod.pch2";

    @Test
    void everyMessageIsUnderstoodAndWrittenAsRecorded() throws IOException {
        int messages = 0;
        for (String file : Shared.path("captures").toFile().list((folder, name) -> name.endsWith(".trace"))) {
            RequestMessage open = null;
            for (Transfer transfer : Recordings.read(file.replace(".trace", ""))) {
                String where = file + ":" + transfer.line();
                if (transfer.pipe() == Transfer.Pipe.OUT) {
                    RequestMessage request =
                            RequestMessage.fromFrame(transfer.data().toArray());
                    assertThat(request.toFrame())
                            .as(where)
                            .isEqualTo(transfer.data().toArray());
                    open = request.answered() ? request : open;
                    messages++;
                } else if (transfer.report().isPresent()) {
                    ReportMessage report =
                            ReportMessage.fromBytes(transfer.report().get());
                    assertThat(report.all(Unreadable.class)).as(where).isEmpty();
                    assertThat(report.toBytes())
                            .as(where)
                            .isEqualTo(transfer.report().get());
                    assertThat(Framing.isLong(report.toBytes()))
                            .as(where)
                            .isEqualTo(transfer.pipe() == Transfer.Pipe.BULK);
                    assertThat(open == null || open.isAnsweredBy(report) == report.isReply())
                            .as(where)
                            .isTrue();
                    messages++;
                }
            }
        }
        assertThat(messages).isEqualTo(2944);
    }

    @Test
    void aPatchUploadIsTheRecordedFrame() throws IOException {
        assertThat(Upload.of(Shared.corpus(PATCH), false).to(Address.A).toFrame())
                .isEqualTo(Recordings.read("patch-upload").get(0).data().toArray());
    }

    @Test
    void aPerformanceUploadMeansWhatTheRecordedOneDoes() throws IOException {
        RequestMessage recorded =
                Recordings.requests(Recordings.read("performance-upload")).get(1);
        RequestMessage ours =
                Upload.of(Shared.corpus("g2fx/g2fx-perf-01.prf2"), false).to(Address.SYSTEM);
        assertThat(ours.version()).isEqualTo(recorded.version());
        assertThat(played(ours).normalized()).isEqualTo(played(recorded).normalized());
        assertThat(ours.toFrame()).hasSameSizeAs(recorded.toFrame());
    }

    private static Performance played(RequestMessage upload) throws IOException {
        VirtualG2 g2 = VirtualG2.inMemory();
        g2.open().write(upload.toFrame(), 0, Duration.ZERO);
        assertThat(g2.complaints()).isEmpty();
        return g2.performance();
    }

    private static List<List<Request>> edits(String trace) throws IOException {
        return Recordings.requests(Recordings.read(trace)).stream()
                .map(RequestMessage::items)
                .filter(items -> items.get(0) instanceof Change || items.get(0) instanceof Unplug)
                .toList();
    }

    @Test
    void cableGesturesAreTheRecordedFrames() throws IOException {
        Patch patch = (Patch) Shared.corpus(PATCH);
        List<Function<Patch, List<Edit>>> gestures = List.of(
                now -> Cables.remove(now, Area.VOICE, Jack.output(4, 0), Jack.input(2, 0)),
                now -> Cables.remove(now, Area.VOICE, Jack.output(1, 0), Jack.input(2, 1)),
                now -> Cables.connect(now, Area.VOICE, Jack.input(2, 1), Jack.output(1, 0)),
                now -> Cables.connect(now, Area.VOICE, Jack.output(4, 0), Jack.input(2, 0)));
        for (int i = 0; i < gestures.size(); i++) {
            List<Edit> edits = gestures.get(i).apply(patch);
            assertThat(bytes(EditItems.of(patch, edits)))
                    .isEqualTo(bytes(edits("cables").get(i)));
            patch = Edits.apply(patch, edits);
        }
    }

    private static Bytes bytes(List<Request> items) throws IOException {
        return Bytes.of(new RequestMessage(Address.A, true, 0, items).toFrame());
    }

    private static List<String> outline(List<Request> items) {
        return items.stream()
                .map(item -> item instanceof SendSection send
                        ? send.section().type().name()
                        : item instanceof Change change
                                ? change.edit().getClass().getSimpleName()
                                : item.getClass().getSimpleName())
                .toList();
    }

    @Test
    void pasteAndItsUndoDifferFromTheRecordingOnlyInOrderAndJunk() throws IOException {
        Patch patch = (Patch) Shared.corpus(PATCH);
        List<Request> recorded = edits("paste").get(0);
        Patch pasted = EditItems.apply(patch, recorded);
        List<PatchModule> added = pasted.voice().modules().stream()
                .filter(module -> module.index() > 4)
                .toList();
        List<Request> ours = EditItems.of(
                patch,
                Fragment.copy(patch, Area.VOICE, List.of(1, 2, 3, 4))
                        .paste(
                                patch,
                                Area.VOICE,
                                added.stream()
                                        .mapToInt(PatchModule::column)
                                        .min()
                                        .orElseThrow(),
                                added.stream().mapToInt(PatchModule::row).min().orElseThrow()));
        assertThat(outline(ours)).isEqualTo(outline(recorded));
        assertThat(bytes(ours).size()).isEqualTo(bytes(recorded).size());
        assertThat(shape(EditItems.apply(patch, ours))).isEqualTo(shape(pasted));

        List<Request> undone = edits("paste-undo").get(0).stream()
                .map(item -> item instanceof Unplug u ? new Unplug(u.area(), u.first(), u.second(), true) : item)
                .toList();
        for (List<Edit> undo :
                List.of(Diff.between(pasted, patch), Modules.delete(pasted, Area.VOICE, List.of(5, 6, 7, 8)))) {
            assertThat(EditItems.of(pasted, undo)).containsExactlyInAnyOrderElementsOf(undone);
            assertThat(outline(EditItems.of(pasted, undo))).isEqualTo(outline(undone));
        }
    }

    /** Modules and cables by position, because which copy gets which free index is the editor's choice. */
    private static Set<Object> shape(Patch patch) {
        PatchArea area = patch.normalized().voice();
        Function<Jack, Object> place =
                jack -> List.of(area.module(jack.module()).orElseThrow().withIndex(0), jack.isOutput(), jack.number());
        return Stream.concat(
                        area.modules().stream().map(module -> module.withIndex(0)),
                        area.cables().stream()
                                .map(cable ->
                                        List.of(place.apply(cable.from()), place.apply(cable.to()), cable.color())))
                .collect(Collectors.toSet());
    }

    @Test
    void verhuesModulesAndCablesComeOutAsRecordedButForJunkBits() throws IOException {
        int checked = 0;
        for (List<Request> recorded : edits("verhue-notes")) {
            if (((Change) recorded.get(0)).edit() instanceof AddModule add) {
                PatchModule module = add.module();
                Patch empty = Patch.empty("");
                List<Edit> edits = List.of(new AddModule(
                        add.area(),
                        PatchModule.of(
                                module.type().orElseThrow(),
                                module.index(),
                                module.name(),
                                module.column(),
                                module.row())));
                List<Request> clean = recorded.stream()
                        .map(item -> item instanceof SendSection send && send.section() instanceof NamesSection names
                                ? new SendSection(new NamesSection(names.area(), names.entries(), 0, 0))
                                : item)
                        .toList();
                assertThat(bytes(EditItems.of(empty, edits))).isEqualTo(bytes(clean));
                checked++;
            }
        }
        assertThat(checked).isEqualTo(11);
        Sketch sketch = Sketch.named("").add("Noise").add("2-Out");
        List<List<Request>> all = edits("verhue-notes");
        assertThat(bytes(EditItems.of(
                        sketch.patch(),
                        Cables.connect(
                                sketch.patch(), Area.VOICE, sketch.jack("Noise1.Out"), sketch.jack("2-Out1.InR")))))
                .isEqualTo(bytes(all.get(all.size() - 1)));
    }
}

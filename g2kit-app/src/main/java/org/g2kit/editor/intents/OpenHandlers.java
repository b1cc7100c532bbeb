package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.g2kit.client.Synth;
import org.g2kit.edit.EditException;
import org.g2kit.edit.LoadRules;
import org.g2kit.editor.api.FileIntent.NewPatch;
import org.g2kit.editor.api.FileIntent.NewPerformance;
import org.g2kit.editor.api.FileIntent.OpenDropped;
import org.g2kit.editor.api.FileIntent.OpenExample;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.FileIntent.OpenFiles;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.Computation;
import org.g2kit.editor.workspace.Conflict;
import org.g2kit.editor.workspace.Origin;
import org.g2kit.editor.workspace.SafetyCopies;
import org.g2kit.editor.workspace.Uploader;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.format.Formats;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Text;
import org.g2kit.protocol.Address;
import org.g2kit.support.BadInput;
import org.g2kit.support.Examples;
import org.g2kit.support.Problems;

/** Carries out each {@link FileIntent} that opens something. */
final class OpenHandlers {
    private static final String NO_NAME = "No name";

    private final Workspace workspace;
    private final Replacer replacer;
    private final SafetyCopies copies;
    private final Background background;
    private final Transactions transactions;
    private final RecentFiles recent;
    private final Dx7Files dx7;

    OpenHandlers(
            Workspace workspace,
            Replacer replacer,
            SafetyCopies copies,
            Background background,
            Transactions transactions,
            RecentFiles recent,
            Dx7Files dx7) {
        this.workspace = workspace;
        this.replacer = replacer;
        this.copies = copies;
        this.background = background;
        this.transactions = transactions;
        this.recent = recent;
        this.dx7 = dx7;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.deferred(NewPatch.class, (in, call) -> open(call, in.slot(), Incoming.of(Patch.empty(NO_NAME)))),
                Route.deferred(
                        NewPerformance.class,
                        (in, call) -> open(call, Slot.A, Incoming.of(Performance.empty("Empty perf")))),
                Route.deferred(
                        OpenExample.class,
                        (in, call) -> readAndOpen(call, in.slot(), () -> Incoming.of(Examples.read(in.name())))),
                Route.deferred(
                        OpenFile.class,
                        (in, call) -> openAny(
                                call,
                                in.slot(),
                                () -> read(TypedText.path(in.path()).toString()))),
                Route.deferredQuery(OpenDropped.class, (in, call) -> openAny(call, in.slot(), () -> dropped(in))),
                Route.deferred(OpenFiles.class, (in, call) -> background.read(() -> openAll(in.paths(), call))));
    }

    /** Empty if it has only DX7 voices, which are listed. */
    private Optional<Incoming> read(String path) throws IOException {
        return Incoming.readOrList(path, workspace::notice, files -> {
            dx7.open(files);
            recent.add(files.get(0).path().isFile() ? files.get(0).path().file() : null);
        });
    }

    private Optional<Incoming> dropped(OpenDropped in) throws IOException {
        return Problems.with(in.name(), () -> {
            byte[] content = BadInput.base64(in.data());
            return dx7.openDropped(in.name(), content) && !Formats.hasDumps(content)
                    ? Optional.empty()
                    : Optional.of(Incoming.dropped(in.name(), content, workspace::notice));
        });
    }

    /** Answers whether there was anything to open. */
    private CompletableFuture<Boolean> openAny(Call call, Slot slot, Computation<Optional<Incoming>> reading) {
        return background
                .read(reading)
                .thenCompose(found -> found.map(incoming -> open(call, slot, incoming))
                        .orElseGet(() -> CompletableFuture.completedFuture(false)));
    }

    CompletableFuture<?> readAndOpen(Call call, Slot slot, Computation<Incoming> reading) {
        return background.read(reading).thenCompose(incoming -> open(call, slot, incoming));
    }

    private CompletableFuture<Boolean> open(Call call, Slot slot, Incoming incoming) {
        Address target = Replacer.target(incoming.document().kind(), slot);
        return transactions.run(call, editor -> {
            Action keepCopies = editor.call(() -> {
                replacer.requireReplaceable(
                        call, target, "'" + incoming.document().name() + "'");
                return copies.beforeOpening(target, where -> {});
            });
            keepCopies.run();
            editor.run(() -> place(call, target, incoming));
        });
    }

    private void place(Call call, Address target, Incoming incoming) throws IOException {
        Document document = incoming.document();
        List<String> leftOut = new ArrayList<>();
        Document named = LoadRules.applied(document, leftOut::add).withName(Text.fit(document.name(), Text.MAX_NAME));
        replacer.replace(call, "Open " + document.name(), target, () -> new Uploader(workspace).upload(target, named));
        workspace.setOrigin(
                target,
                new Origin(
                        incoming.file(),
                        incoming.written(),
                        document,
                        workspace.documents().document(target)));
        for (Slot slot : target == Address.SYSTEM ? Slot.ALL : List.<Slot>of()) {
            Patch patch = document.patches().get(slot.ordinal());
            // The end of notes that are too long for the synth stays with their slot.
            if (patch.notes().length() > Patch.MAX_NOTES) {
                workspace.setOrigin(Address.of(slot), new Origin(null, 0, patch, workspace.patch(slot)));
            }
        }
        incoming.remarks().forEach(remark -> workspace.notice("'" + document.name() + "': " + remark));
        leftOut.forEach(workspace::notice);
        recent.add(incoming.file());
    }

    private boolean openAll(List<String> paths, Call call) throws IOException {
        List<Incoming> all = new ArrayList<>();
        for (String path : paths) {
            read(path).ifPresent(all::add);
        }
        boolean hasPerformance =
                all.stream().anyMatch(incoming -> incoming.document().kind() == Kind.PERFORMANCE);
        if (all.size() > (hasPerformance ? 1 : Slot.ALL.size())) {
            throw new EditException("A G2 holds four patches, or one performance. Open fewer files.");
        }
        List<Slot> slots = transactions.whileAllowed(call).call(this::slotsWithLeastToLose);
        for (int i = 0; i < all.size(); i++) {
            Incoming incoming = all.get(i);
            Address target = Replacer.target(incoming.document().kind(), slots.get(i));
            boolean takesFocus = i == 0 && target != Address.SYSTEM;
            Synth.await(transactions.run(call, editor -> {
                editor.call(() -> copies.beforeOpening(target, this::tellOfCopy))
                        .run();
                editor.run(() -> {
                    place(call, target, incoming);
                    if (takesFocus) {
                        workspace.changePerformance(settings -> settings.withFocus(target.slot()));
                    }
                });
            }));
        }
        return true;
    }

    private void tellOfCopy(String where) {
        workspace.notice("The unsaved work that was in the way is saved in " + where + ".");
    }

    /** All four, from the one with the focus on. Those with unsaved work, also in the Mutator, or a conflict come last. */
    private List<Slot> slotsWithLeastToLose() throws IOException {
        workspace.refresh(Address.SYSTEM);
        Set<Address> inConflict = workspace.conflict().map(Conflict::parts).orElse(Set.of());
        List<Slot> slots = new ArrayList<>(Slot.ALL);
        Collections.rotate(slots, -workspace.focus().ordinal());
        slots.sort(Comparator.comparing(slot ->
                workspace.documents().hasWorkAtStake(Address.of(slot)) || inConflict.contains(Address.of(slot))));
        return slots;
    }
}

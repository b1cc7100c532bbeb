package org.g2kit.editor.intents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.g2kit.backup.Progress;
import org.g2kit.collection.Spelling;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.EditException;
import org.g2kit.editor.api.LibraryIntent.ListHistory;
import org.g2kit.editor.api.LibraryIntent.PutBack;
import org.g2kit.editor.api.SourceRef;
import org.g2kit.editor.api.SourceRef.SourceKind;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.Librarian;
import org.g2kit.librarian.Site;
import org.g2kit.librarian.WayBack;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.support.BadInput;

/** Lists the history, and puts its entries back where they were. What they displace is named first, and kept in turn. */
final class HistoryHandlers {
    private final Workspace workspace;
    private final Background background;
    private final Librarian librarian;
    private final KeptPatches kept;
    private final BankLock lock;
    private final BankChanges changes;
    private final SourceHandlers sources;
    private final Replacer replacer;
    private final Transactions transactions;

    HistoryHandlers(
            Services services,
            Librarian librarian,
            BankLock lock,
            BankChanges changes,
            SourceHandlers sources,
            Replacer replacer,
            Transactions transactions) {
        workspace = services.workspace();
        background = services.background();
        this.librarian = librarian;
        kept = new KeptPatches(librarian);
        this.lock = lock;
        this.changes = changes;
        this.sources = sources;
        this.replacer = replacer;
        this.transactions = transactions;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.deferredQuery(
                                ListHistory.class,
                                (in, call) -> background.read(() -> kept.view(in.query(), in.limit())))
                        .overtaken(),
                Route.deferred(
                        PutBack.class,
                        (in, call) -> background
                                .<CompletionStage<?>>read(() -> {
                                    List<Entry> entries = kept.entries(in.numbers());
                                    return transactions.whileAllowed(call).call(() -> start(call, entries));
                                })
                                .thenCompose(started -> started.thenApply(any -> true))));
    }

    /** Runs on the editor's thread. */
    private CompletableFuture<?> start(Call call, List<Entry> entries) {
        if (entries.stream().allMatch(entry -> entry.site().place().isPresent())) {
            return toPlaces(call, entries);
        } else if (entries.size() > 1) {
            throw new EditException("Only places of the banks go back together. Put the others back one at a time.");
        }
        Entry entry = entries.get(0);
        boolean performanceMode = workspace.state().settings().isOn(Setting.PERFORMANCE_MODE);
        return switch (entry.site().type()) {
            case FILE -> background.write(() -> toFile(call, entry));
            case SLOT -> open(call, entry);
            case PERFORMANCE_MODE_SLOT -> performanceMode ? open(call, entry) : toSynth(call, entry);
            case PATCH_MODE_SLOT -> performanceMode ? toSynth(call, entry) : open(call, entry);
            case PERFORMANCE_MODE -> open(call, entry);
            case EDITOR ->
                throw new EditException("It is not known which slot '" + entry.name() + "' was in. Open it in one.");
            default -> toSynth(call, entry);
        };
    }

    private CompletableFuture<?> open(Call call, Entry entry) {
        String letter = entry.site().detail();
        Slot slot = letter.isEmpty() ? Slot.A : BadInput.checking(() -> Slot.valueOf(letter));
        return sources.open(call, slot, new SourceRef(SourceKind.HISTORY, entry.number(), ""));
    }

    private AttachedSynth synthOf(List<Entry> entries) {
        AttachedSynth attached = lock.forChanging();
        for (Entry entry : entries) {
            if (entry.site().virtual() != attached.synth().state().virtual()) {
                throw new EditException(
                        "'" + entry.name() + "' was in " + (entry.site().virtual() ? "the virtual" : "a real")
                                + " G2. Choose that synth first, or take it to a slot or a place of this one.");
            }
        }
        return attached;
    }

    private CompletableFuture<?> toPlaces(Call call, List<Entry> chosen) {
        List<Entry> entries = WayBack.oldestOfEachSite(chosen);
        return changes.start(call, synthOf(chosen), run -> {
            List<Stored> writes = new ArrayList<>();
            for (Entry entry : entries) {
                writes.add(Stored.of(entry.site().place().orElseThrow(), kept.document(entry)));
            }
            List<String> later = chosen.stream()
                    .filter(entry -> !entries.contains(entry))
                    .map(entry -> "'" + entry.name() + "': Of several for "
                            + entry.site().words() + ", the oldest goes back.")
                    .toList();
            String what = BankHandlers.words(
                    writes.get(0).location().kind(),
                    writes.stream().map(Stored::name).toList());
            run.askAndCarryOut("Put back " + what, run.plan(Map.of(), writes, List.of()), later);
            return true;
        });
    }

    private boolean toFile(Call call, Entry entry) throws IOException {
        Path file = Spelling.find(entry.site().detail());
        if (Files.exists(file)) {
            call.requireConsent(new LibrarianQuestions.PutBackOver(
                    entry.name(),
                    "the file " + file,
                    Files.getLastModifiedTime(file).toMillis()));
        } else if (file.getParent() != null && !Files.isDirectory(file.getParent())) {
            throw new EditException(
                    "The folder " + file.getParent() + " is gone. Open the entry in a slot, and save it.");
        }
        WayBack.toItsFile(librarian, entry);
        return true;
    }

    /** For the settings, and for slots that need a change of mode. */
    private CompletableFuture<?> toSynth(Call call, Entry entry) {
        AttachedSynth attached = synthOf(List.of(entry));
        boolean isSettings = entry.site().type() == Site.Type.SETTINGS;
        return transactions.run(call, editor -> {
            if (!isSettings) {
                replacer.prepare(editor, call, Address.SYSTEM, "'" + entry.name() + "'");
            }
            editor.run(() -> {
                call.requireConsent(new LibrarianQuestions.PutBackOver(
                        entry.name(),
                        entry.site().words() + (isSettings ? "" : ", and leaves the G2 in that mode"),
                        0));
                Action restore = () -> workspace.await(attached.synth()
                        .run(session -> new WayBack(librarian, () -> session, workspace::notice, Progress.NONE)
                                .restore(List.of(entry))));
                if (isSettings) {
                    restore.run();
                } else {
                    // The synth announces each change of mode on the way as if it came from its panel.
                    replacer.replace(
                            call, "Put back " + entry.name(), Address.SYSTEM, () -> workspace.loadingOnPanel(restore));
                }
            });
        });
    }
}

package org.g2kit.editor;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.g2kit.backup.Progress;
import org.g2kit.edit.EditException;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.support.Home;
import org.g2kit.support.Json;
import org.g2kit.support.ProblemReport;
import org.g2kit.support.Problems;

/** The one thread on which intents and the synth's events are carried out, in order. */
final class Desk implements Closeable {
    private static final int MAX_WAITING = 1000;
    /** These are safe while the user still has to choose a side. */
    private static final Set<String> DURING_CONFLICT =
            Set.of("resolve", "quit", "note", "openFiles", "changes", "boxes");

    /**
     * These leave the patch on show alone, or ask before they replace unsaved work. So they still hold when a load has
     * overtaken them.
     */
    private static final Set<String> FOR_ANY_PATCH = Set.of(
            "load",
            "new",
            "example",
            "open",
            "drop",
            "openFound",
            "clear",
            "renameStored",
            "moveStored",
            "backup",
            "restore",
            "browse",
            "blocks",
            "compare",
            "run",
            "globalPages",
            "setting",
            "useSynth");

    /** Completes when a tab asks for the editor to end. */
    final CompletableFuture<Boolean> quit = new CompletableFuture<>();

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(daemon("g2kit-desk"));
    private final ScheduledExecutorService scout = Executors.newSingleThreadScheduledExecutor(daemon("g2kit-scout"));
    private final Deque<Intent> waiting = new ArrayDeque<>();
    private final AtomicBoolean awake = new AtomicBoolean(true);
    private final List<Tab> tabs = new CopyOnWriteArrayList<>();
    private final Deque<String> unheard = new ArrayDeque<>();
    private final Intents intents = new Intents();
    private final Parts parts = new Parts();
    private final Home home;
    private final Instruments instruments;
    private final Recovery recovery;
    private final Workspace workspace;
    private final SynthIntents keys;
    private final SoundIntents sounds;
    private final LibraryIntents library;
    private Optional<Variation> compared = Optional.empty();
    private volatile String inUse;
    private volatile Object synthView = "";

    static ThreadFactory daemon(String name) {
        return task -> {
            Thread created = new Thread(task, name);
            created.setDaemon(true);
            return created;
        };
    }

    Desk(Setup setup) throws IOException {
        home = setup.home();
        instruments = new Instruments(
                setup,
                this::wake,
                frame -> show(Map.of(frame.meters() ? "meters" : "leds", Json.text(SynthView.lights(frame)))));
        recovery = new Recovery(Files.createDirectories(home.editor()), this::notice, this::wake);
        Optional<Work> recovered = recovery.read();
        workspace = new Workspace(instruments.first(), recovered, this::notice, this::standIn);
        inUse = workspace.connection().name;
        // The questions that the editor asks already say that a copy is kept.
        Librarian librarian = new Librarian(home, entries -> {}, this::notice);
        SafetyCopies copies = new SafetyCopies(workspace, librarian);
        new ModuleIntents(workspace, home, librarian, intents);
        new CableIntents(workspace, intents);
        new ValueIntents(workspace, intents);
        new AssignmentIntents(workspace, intents);
        new HistoryIntents(workspace, copies, intents);
        keys = new SynthIntents(workspace, copies, intents);
        sounds = new SoundIntents(workspace, intents);
        FileIntents files = new FileIntents(workspace, librarian, copies, sounds::realVariation, intents);
        Progress progress = (done, total, what) -> show(Map.of(
                "progress",
                done == total ? "null" : Json.text(Json.object("done", done, "total", total, "what", what))));
        new BankIntents(workspace, librarian, files, progress, intents);
        library = new LibraryIntents(home, files, progress, intents);
        intents.on(
                "compare",
                in -> compared = in.has("variation") ? Optional.of(in.variation("variation")) : Optional.empty());
        intents.answer(
                "boxes",
                in -> SynthView.boxes(
                        workspace.performance().patch(in.slot()),
                        workspace.populations.getOrDefault(in.slot(), Population.EMPTY)));
        intents.on("useSynth", in -> {
            instruments.want(in.text("name"));
            if (in.text("name").equals(Instruments.VIRTUAL) && !inUse.equals(Instruments.VIRTUAL)) {
                attach(instruments.virtual(), "The virtual G2 holds something else than your unsaved work.");
            }
        });
        intents.on("quit", in -> quit.complete(true));
        awake.set(false);
        wake();
        Future<?> unused = scout.scheduleWithFixedDelay(
                this::lookForSynth, setup.poll().toMillis(), setup.poll().toMillis(), TimeUnit.MILLISECONDS);
    }

    /** A task that throws is never run again, and with it would go hot-plugging. */
    private void lookForSynth() {
        try {
            instruments.look(inUse).ifPresent(this::handOver);
        } catch (RuntimeException | Error e) {
            notice(Problems.sentence(e));
        }
        wake();
    }

    private void handOver(Connection found) {
        try {
            CompletableFuture.runAsync(
                            () -> attach(
                                    found, "A G2 is connected, and it holds something else than your unsaved work."),
                            thread)
                    .join();
        } catch (RejectedExecutionException closing) {
            found.close();
        }
    }

    private void attach(Connection next, String why) {
        try {
            keys.releaseAll();
        } finally {
            inUse = next.name;
            workspace.attach(next, why);
        }
    }

    private void standIn(Workspace left, Connection.Role role) {
        try {
            Connection next = instruments.standIn(left.intended(), left.state().settings(), role);
            if (role == Connection.Role.MENDING) {
                keys.releaseAll();
            }
            left.attach(next, "The G2 was lost, with unsaved work in it.");
            inUse = "";
        } catch (IOException e) {
            notice(Problems.sentence(e));
        }
    }

    private void post(Runnable task) {
        try {
            thread.execute(() -> {
                try {
                    task.run();
                } catch (RuntimeException | Error e) {
                    notice(Problems.sentence(e));
                }
            });
        } catch (RejectedExecutionException closed) {
            // Nobody is left to tell.
        }
    }

    private void wake() {
        if (awake.compareAndSet(false, true)) {
            post(() -> {
                awake.set(false);
                workspace.catchUp();
                publish();
            });
        }
    }

    private void show(Map<String, String> changed) {
        tabs.forEach(tab -> tab.show(changed));
    }

    /** The last few wait for a tab, if there is none. */
    private void notice(String text) {
        synchronized (unheard) {
            tabs.forEach(tab -> tab.tell(Json.object("notice", text)));
            if (tabs.isEmpty() && unheard.add(text) && unheard.size() > 20) {
                unheard.remove();
            }
        }
    }

    void join(Tab tab) {
        post(() -> {
            publish();
            tab.show(parts.all());
            synchronized (unheard) {
                tabs.add(tab);
                unheard.forEach(text -> tab.tell(Json.object("notice", text)));
                unheard.clear();
            }
        });
    }

    void leave(Tab tab) {
        tab.close();
        post(() -> {
            tabs.remove(tab);
            keys.release(tab);
        });
    }

    void submit(Intent intent) {
        if (library.aside.knows(intent.name())) {
            library.run(intent);
            return;
        } else if (intent.name().equals("report")) {
            // Not on the desk's thread, which may be waiting for the very thing that is to be reported.
            daemon("g2kit-report")
                    .newThread(() -> intent.tab().reply(intent, Intents.reply(intent, this::report)))
                    .start();
            return;
        }
        synchronized (waiting) {
            Intent last = waiting.peekLast();
            if (last != null && supersedes(intent, last)) {
                last.tab().reply(waiting.removeLast(), Json.object("data", true));
            } else if (waiting.size() >= MAX_WAITING) {
                intent.tab()
                        .reply(intent, Json.object("error", "The editor is too busy for that just now. Try again."));
                return;
            } else {
                post(this::runNext);
            }
            waiting.add(intent);
        }
    }

    /** The zip file, in base64. */
    private Object report(Intent intent) throws IOException {
        intent.consent(ProblemReport.CONTENTS, "Make the report");
        return Base64.getEncoder()
                .encodeToString(ProblemReport.zip(home, List.of("The editor's synth: " + Json.text(synthView))));
    }

    /** A later move of the same drag makes an earlier one needless. */
    private static boolean supersedes(Intent later, Intent earlier) {
        return !later.drag().isEmpty()
                && later.has("value")
                && Stream.of("do", "drag", "slot", "area", "module", "param", "knob", "setting")
                        .allMatch(key ->
                                later.json().path(key).equals(earlier.json().path(key)));
    }

    private void runNext() {
        Intent intent;
        synchronized (waiting) {
            intent = waiting.remove();
        }
        Map<String, Object> reply = Intents.reply(intent, this::run);
        try {
            if (reply.containsKey("error")) {
                show(Map.of("progress", "null"));
            }
            // First, so that a tab has the outcome when it gets the reply.
            publish();
        } finally {
            intent.tab().reply(intent, reply);
        }
    }

    private Object run(Intent intent) throws IOException {
        workspace.catchUp();
        if (!DURING_CONFLICT.contains(intent.name())) {
            if (workspace.conflict().isPresent()) {
                throw new EditException("First choose between your work and what the synth holds.");
            } else if (intent.has("generation")
                    && !FOR_ANY_PATCH.contains(intent.name())
                    && intent.number("generation") != workspace.generation(Address.of(intent.slot()))) {
                throw new EditException(
                        "That was not done, because slot " + intent.slot() + " now holds another patch.");
            }
        }
        return intents.run(intent);
    }

    private void publish() {
        Work work = workspace.work();
        recovery.keep(workspace.conflict().map(conflict -> conflict.over(work)).orElse(work));
        parts.put("catalog", true, any -> CatalogView.all());
        parts.put("kept", recovery.isUpToDate());
        synthView = instruments.view(workspace.connection(), workspace.state());
        parts.put("synth", synthView);
        parts.put("adjuster", sounds.amounts());
        // Only a sign of change. A tab that shows the Mutator then asks for the boxes, which take longer to work out.
        parts.put(
                "population",
                workspace.populations.getOrDefault(workspace.focus(), Population.EMPTY),
                Population::hashCode);
        SynthView.put(parts, workspace);
        parts.putGroup(
                List.of(work.performance(), compared),
                () -> PatchView.put(parts, work.performance(), workspace.focus(), compared));
        Map<String, String> changed = parts.takeChanges();
        if (!changed.isEmpty()) {
            show(changed);
        }
    }

    /** Finishes what is waiting, releases the keys, and keeps the work. */
    @Override
    public void close() throws IOException {
        scout.shutdown();
        post(() -> {
            keys.releaseAll();
            publish();
            thread.shutdownNow();
        });
        try {
            thread.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        thread.shutdownNow();
        recovery.close();
        workspace.connection().close();
        tabs.forEach(Tab::close);
        library.close();
    }
}

package org.g2kit.selftest;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.g2kit.client.Session;
import org.g2kit.client.Synth;
import org.g2kit.edit.Diff;
import org.g2kit.edit.Differences;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.Words;
import org.g2kit.format.G2Files;
import org.g2kit.format.section.Part;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Knob;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Upload;
import org.jspecify.annotations.Nullable;

/** Tries the protocol on a synth, and reads every change back from it. It never changes the banks. */
public final class Selftest implements Closeable {
    /** How a check went. */
    public enum Outcome {
        PASS,
        FAIL,
        SKIPPED
    }

    /** A line of the table. */
    public record Result(String name, Outcome outcome, String detail) {}

    @FunctionalInterface
    private interface Check {
        /** Returns a detail for the table. */
        Object run() throws IOException;
    }

    private final Synth synth;
    private final Consumer<Result> results;
    private int failures;
    private volatile boolean stopped;
    private @Nullable Check putBack;

    public Selftest(Synth synth, Consumer<Result> results) {
        this.synth = synth;
        this.results = results;
    }

    public int failures() {
        return failures;
    }

    private synchronized boolean check(String name, Check check) {
        try {
            results.accept(new Result(name, Outcome.PASS, String.valueOf(check.run())));
            return true;
        } catch (IOException | IllegalArgumentException e) {
            failures++;
            results.accept(new Result(name, Outcome.FAIL, String.valueOf(e.getMessage())));
            return false;
        }
    }

    private void ask(String name, Synth.Task<?> task) {
        check(name, () -> Synth.await(synth.call(task)));
    }

    /** The commands that change nothing. Those that no recording has come last, in case one upsets the synth. */
    public void read() {
        ask("Synth settings", session -> session.readSettings().name());
        ask("Performance", session -> session.readOutline().name());
        ask("Voices", Session::readVoices);
        ask("Clock", session -> session.readTempo() + " BPM");
        ask("Global page", session -> Knob.pageName(session.readPage(Address.SYSTEM)));
        ask("Global knobs", session -> session.readGlobalKnobs().size());
        for (Slot slot : Slot.ALL) {
            ask("Patch and load of slot " + slot, session -> {
                Patch patch = session.readPatch(slot);
                same(patch, G2Files.read(G2Files.toBytes(patch), patch.name()).document());
                return patch.name() + ", "
                        + Math.round(session.readLoad(slot, Area.VOICE).cyclesPercent()) + "% cycles";
            });
        }
        check(
                "Name lists",
                () -> Words.count(Synth.await(synth.readNames(false)).names().size(), "place"));
        for (Kind kind : Kind.values()) {
            synth.state().names().keySet().stream()
                    .filter(place -> place.kind() == kind)
                    .findFirst()
                    .ifPresent(place -> ask(
                            "Read " + kind.word() + " " + place,
                            session -> session.memory()
                                    .read(place)
                                    .orElseThrow(() -> new IOException("It is listed, but empty."))
                                    .document()
                                    .name()));
        }
        ask("Parameter page", session -> Knob.pageName(session.readPage(Address.A)));
        ask("Single sections", session -> {
            for (Part part : Part.ALL) {
                session.readPart(Slot.A, part);
            }
            return Part.ALL.size();
        });
    }

    private static String same(Document expected, Document actual) throws IOException {
        List<String> differences = Differences.between(expected, actual);
        if (!differences.isEmpty()) {
            throw new IOException("Read back, it differs: " + String.join("; ", differences));
        }
        return "";
    }

    /** Tries each edit in a slot, stops at the first that fails, and puts the slot back. */
    public void edit(Slot slot) {
        Performance before;
        try {
            before = Synth.await(synth.refresh(Address.ALL)).performance();
        } catch (IOException e) {
            check("Read the slot", () -> {
                throw e;
            });
            return;
        }
        synchronized (this) {
            putBack = () -> restore(slot, before);
        }
        boolean going = check("Upload", () -> {
            Synth.await(synth.upload(Address.of(slot), Patch.empty("g2kit selftest")));
            return same(Patch.empty("g2kit selftest"), Synth.await(synth.call(session -> session.readPatch(slot))));
        });
        for (Map.Entry<String, Function<Performance, List<PerformanceEdit>>> step :
                Script.steps(slot).entrySet()) {
            synchronized (this) {
                if (going && !stopped) {
                    going = check(step.getKey(), () -> tryEdit(slot, step.getValue()));
                } else {
                    results.accept(new Result(step.getKey(), Outcome.SKIPPED, ""));
                }
            }
        }
        close();
    }

    /** The other slots may be playing, and changing their own values. */
    private Object tryEdit(Slot slot, Function<Performance, List<PerformanceEdit>> gesture) throws IOException {
        Performance before = synth.state().performance();
        List<PerformanceEdit> edits = gesture.apply(before);
        Performance expected = Edits.apply(before, edits);
        Synth.await(synth.editPerformance(now -> edits));
        return compare(slot, expected);
    }

    private Object compare(Slot slot, Performance expected) throws IOException {
        return same(
                expected,
                Synth.await(synth.call(session ->
                        expected.withPatch(slot, session.readPatch(slot)).withGlobalKnobs(session.readGlobalKnobs()))));
    }

    private Object restore(Slot slot, Performance before) throws IOException {
        Synth.await(synth.upload(Address.of(slot), before.patch(slot)));
        Synth.await(synth.editPerformance(now -> Diff.between(now, now.withGlobalKnobs(before.globalKnobs()))));
        return compare(slot, before.withPatch(slot, (Patch)
                Upload.of(before.patch(slot), true).document()));
    }

    /** Puts the slot back if that is still to do, as after Ctrl-C. */
    @Override
    public void close() {
        stopped = true;
        synchronized (this) {
            if (putBack != null) {
                check("Put the slot back", putBack);
                putBack = null;
            }
        }
    }
}

package org.g2kit.editor;

import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.g2kit.client.Synth;
import org.g2kit.client.SynthEvent;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.client.SynthState;
import org.g2kit.device.SynthException;
import org.g2kit.edit.Diff;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Merge;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.editor.History.Moment;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** What is being edited. The synth's mirror has the patches; this adds files, undo, and the care that nothing is lost. */
final class Workspace {
    final Essence essence = new Essence();
    final History history = new History();
    final Map<Slot, Population> populations = new EnumMap<>(Slot.class);
    private final Consumer<String> notices;
    private final StandIn standIn;
    private final int[] generations = new int[Address.ALL.size()];
    private Connection connection;
    private SynthState state;
    private Work work;
    private @Nullable Conflict conflict;
    /** What the edit under way leads to. If its reply is lost, this tells whether it arrived. */
    private volatile @Nullable Performance attempted;

    private boolean replacing;
    private boolean loadingOnPanel;
    private int takeovers;

    /** The work when the real G2 was last left, which it may still hold. */
    private @Nullable Work leftOnG2;

    /** What the real G2 was about to hold, if it was lost during an edit. */
    private @Nullable Performance interrupted;

    /** Where the step that is being made began. */
    private @Nullable Moment stepStart;

    /** Attaches a virtual G2 with a copy of the slots. */
    @FunctionalInterface
    interface StandIn {
        void attach(Workspace workspace, Connection.Role role);
    }

    /** Something to do with the synth. */
    @FunctionalInterface
    interface Action {
        void run() throws IOException;
    }

    Workspace(Connection first, Optional<Work> recovered, Consumer<String> notices, StandIn standIn) {
        this.notices = notices;
        this.standIn = standIn;
        connection = first;
        state = first.synth.state();
        work = recovered.orElseGet(() -> Work.of(state.performance()));
        takeOver(state, "The editor was closed with unsaved work, and the synth now holds something else.", false);
    }

    Connection connection() {
        return connection;
    }

    Synth synth() {
        return connection.synth;
    }

    SynthState state() {
        return state;
    }

    Work work() {
        return work;
    }

    Performance performance() {
        return work.performance();
    }

    Slot focus() {
        return performance().settings().focus();
    }

    Optional<Conflict> conflict() {
        return Optional.ofNullable(conflict);
    }

    /** Goes up whenever a slot gets another patch. */
    int generation(Address address) {
        return generations[address.ordinal()];
    }

    void notice(String text) {
        notices.accept(text);
    }

    void setOrigin(Address address, Origin origin) {
        work = work.withOrigin(address, origin);
    }

    /** Notes that another patch or performance is in place, and where it came from. */
    void nextGeneration(Address address, Origin origin) {
        generations[address.ordinal()]++;
        setOrigin(address, origin);
    }

    Moment moment() {
        return new Moment(work, state.settings(), Map.copyOf(populations));
    }

    void attach(Connection next, String why) {
        Connection.Role role = connection.role;
        if (role == Connection.Role.REAL) {
            leftOnG2 = work;
        }
        connection.close();
        connection = next;
        boolean mended = role == Connection.Role.MENDING;
        takeOver(next.synth.state(), mended ? "Do you want to send what you have mended?" : why, mended);
        if (next.role == Connection.Role.REAL) {
            restoreGlobalKnobs();
        }
    }

    /** An upload may cost a slot its global knobs, and the link was lost before they could be assigned again. */
    private void restoreGlobalKnobs() {
        Performance left = interrupted;
        interrupted = null;
        if (left == null) {
            return;
        }
        List<PerformanceEdit> missing = left.globalKnobs().stream()
                .filter(knob ->
                        essence.same(left.patch(knob.slot()), performance().patch(knob.slot()))
                                && performance().globalKnobs().stream()
                                        .noneMatch(other -> other.knob().equals(knob.knob())))
                .<PerformanceEdit>map(PerformanceEdit.AssignGlobalKnob::new)
                .toList();
        try {
            send(now -> missing);
        } catch (IOException | EditException e) {
            notice("The global knobs could not be assigned again. " + Problems.sentence(e));
        }
    }

    /** The patches as the user last meant them. */
    Performance intended() {
        return Objects.requireNonNullElse(attempted, performance());
    }

    /** Takes in what the synth has reported. */
    void catchUp() {
        for (Connection.Heard heard = connection.poll(); heard != null; heard = connection.poll()) {
            if (heard.event() instanceof SynthEvent.Disconnected) {
                interrupted = attempted;
                standIn.attach(this, Connection.Role.STAND_IN);
            } else if (heard.event() instanceof SynthEvent.Replaced replaced
                    && !(replacing && (replaced.cause() != Cause.PANEL || loadingOnPanel))) {
                takeOver(
                        heard.state(),
                        replaced.cause() == Cause.REREAD
                                ? "The G2 had to be read again, and does not hold what the editor showed."
                                : "The G2 has loaded something else over unsaved work.",
                        false);
            } else {
                if (heard.event() instanceof SynthEvent.Edited edited && edited.bySynth()) {
                    keepPanelChange(heard.state().performance());
                }
                state = heard.state();
                work = work.with(state.performance());
            }
        }
    }

    /** What the panel does is no part of the step or the edit that is under way. */
    private void keepPanelChange(Performance changed) {
        Performance wanted = attempted;
        if (wanted != null) {
            attempted = Merge.of(performance(), changed, wanted);
        }
        if (stepStart != null) {
            stepStart = stepStart.with(performance(), changed);
        }
    }

    /** With {@code offerSaved}, the user also chooses where a file has the work. */
    private void takeOver(SynthState now, String why, boolean offerSaved) {
        Performance theirs = now.performance();
        Set<Address> replaced = EnumSet.noneOf(Address.class);
        for (Address address : Address.ALL) {
            if (Stream.of(performance(), intended())
                    .noneMatch(ours -> address == Address.SYSTEM
                            ? Essence.sameOutline(ours, theirs)
                            : essence.same(ours.patch(address.slot()), theirs.patch(address.slot())))) {
                replaced.add(address);
            }
        }
        Set<Address> atStake = EnumSet.copyOf(replaced);
        atStake.removeIf(address -> !offerSaved && !work.isUnsaved(address, essence));
        if (!atStake.isEmpty()) {
            // Global knobs need the patches that they point into.
            Conflict found =
                    new Conflict(why, work, atStake.contains(Address.SYSTEM) ? replaced : atStake, history.steps());
            conflict = conflict == null ? found : conflict.and(found);
        }
        state = now;
        work = work.with(theirs);
        if (!replaced.isEmpty()) {
            takeovers++;
            history.forget(replaced);
            replaced.forEach(this::startAfresh);
        }
        if (connection.role == Connection.Role.REAL && leftOnG2 != null) {
            for (Slot slot : Slot.ALL) {
                // What was unsaved there still is.
                if (replaced.contains(Address.of(slot))
                        && essence.same(leftOnG2.performance().patch(slot), theirs.patch(slot))) {
                    setOrigin(Address.of(slot), leftOnG2.origin(Address.of(slot)));
                }
            }
            leftOnG2 = null;
        }
    }

    /** Marks a slot, or the performance without its slots, as new: no file, and nothing unsaved. */
    private void startAfresh(Address address) {
        nextGeneration(address, Origin.of(work.document(address)));
        if (address != Address.SYSTEM) {
            populations.remove(address.slot());
        }
    }

    <T> T await(CompletableFuture<T> future) throws IOException {
        try {
            return Synth.await(future);
        } finally {
            connection.settle();
            catchUp();
        }
    }

    /** Reads a slot, or all four, with the global knobs. A knob that is assigned on the panel shows no other way. */
    void refresh(Address scope) throws IOException {
        Connection used = connection;
        try {
            await(used.synth.refresh(scope == Address.SYSTEM ? Address.ALL : List.of(scope, Address.SYSTEM)));
        } catch (SynthException e) {
            // A stand-in that has taken over holds all that is known.
            if (used.equals(connection)) {
                throw e;
            }
        }
    }

    /** Makes one step of the history out of whatever an action changes, also if it fails half way. */
    void step(String label, Address scope, String drag, Action action) throws IOException {
        record(label, scope, false, drag, action);
    }

    /** The same for an action that puts another patch or performance in place. */
    void replace(String label, Address scope, Action action) throws IOException {
        record(label, scope, true, "", () -> {
            replacing(action);
            Address.ALL.stream()
                    .filter(address -> address == scope || scope == Address.SYSTEM)
                    .forEach(this::startAfresh);
        });
    }

    void replacing(Action action) throws IOException {
        replacing = true;
        try {
            action.run();
        } finally {
            replacing = false;
        }
    }

    /** Runs an action, and returns what it started from, with all that the panel did meanwhile. */
    Performance startOf(Action action) throws IOException {
        stepStart = moment();
        try {
            action.run();
            return Objects.requireNonNull(stepStart).work().performance();
        } finally {
            stepStart = null;
        }
    }

    private void record(String label, Address scope, boolean whole, String drag, Action action) throws IOException {
        Moment before = moment();
        int takeoversBefore = takeovers;
        // What the synth changes after another patch has been put in place is part of that step.
        stepStart = whole ? null : before;
        try {
            action.run();
        } finally {
            before = Objects.requireNonNullElse(stepStart, before);
            stepStart = null;
            if (scope == Address.SYSTEM
                    && !whole
                    && takeovers == takeoversBefore
                    && !Essence.sameOutline(before.work().performance(), performance())) {
                work = work.withOutlineEdited();
            }
            if (takeovers == takeoversBefore && !moment().equals(before)) {
                history.record(new History.Step(label, scope, whole, drag, before, moment()));
            }
        }
    }

    void edit(String label, Slot slot, String drag, Function<Patch, List<Edit>> gesture) throws IOException {
        step(label, Address.of(slot), drag, () -> send(slot, gesture));
    }

    /** Edits without a step in the history. */
    void send(Slot slot, Function<Patch, List<Edit>> gesture) throws IOException {
        send(now -> Edits.inSlot(now, slot, gesture.apply(now.patch(slot))));
    }

    void send(Function<Performance, List<PerformanceEdit>> gesture) throws IOException {
        Connection used = connection;
        int takeoversBefore = takeovers;
        try {
            await(used.synth.editPerformance(now -> {
                used.requireNothingReplaced();
                List<PerformanceEdit> edits = gesture.apply(now);
                attempted = Edits.apply(now, edits);
                return edits;
            }));
        } catch (SynthException e) {
            Performance wanted = attempted;
            if (wanted == null && !used.equals(connection)) {
                // It was never sent, so the stand-in can have it.
                send(gesture);
            } else if (wanted == null
                    || takeovers != takeoversBefore
                    || !Diff.between(performance(), wanted).isEmpty()) {
                // After a takeover the edit may be on the synth, but it is not in the work that the user can choose.
                throw e;
            }
        } finally {
            attempted = null;
        }
    }

    /** Leaves the real G2 for a virtual one, which may hold a patch with errors. */
    void attachForMending() {
        standIn.attach(this, Connection.Role.MENDING);
    }

    /** Runs a load of the editor's own that looks like one from the panel, so that it is not taken for a conflict. */
    void loadingOnPanel(Action action) throws IOException {
        loadingOnPanel = true;
        try {
            action.run();
        } finally {
            loadingOnPanel = false;
        }
    }

    /** Takes over from other work the file of the performance, and what is unsaved in it. */
    void adoptOutline(Work other) {
        work = work.withPartOf(other, Address.SYSTEM).with(performance());
    }

    void endConflict() {
        conflict = null;
    }
}

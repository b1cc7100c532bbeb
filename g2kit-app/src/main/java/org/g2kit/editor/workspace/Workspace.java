package org.g2kit.editor.workspace;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.g2kit.client.Synth;
import org.g2kit.client.SynthEvent;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.client.SynthState;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Diff;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Merge;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.synth.SynthChooser;
import org.g2kit.editor.workspace.UndoHistory.Moment;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/**
 * What is being edited. The synth's mirror has the patches, and this adds their files and undo. It notices when the synth
 * no longer holds unsaved work. As a scope, {@link Address#SYSTEM} is the whole performance. As a document, it is the
 * outline: the performance's name, settings and global knobs, without its patches.
 *
 * <p>Only the editor's thread may use it, but for {@link #attached}, {@link #documents} and {@link #notice}.
 */
public final class Workspace {
    private final UndoHistory history;
    private final RemovedModules removals = new RemovedModules();
    private final AbsentG2 absentG2 = new AbsentG2();
    private final Consumer<String> notices;
    private final SynthChooser chooser;
    private final int[] generations = new int[Address.ALL.size()];
    private volatile AttachedSynth attached;

    private SynthState state;
    private volatile OpenDocuments documents;
    private @Nullable Conflict conflict;
    /** What the edit under way leads to. If its reply is lost, this tells whether it arrived. */
    private volatile @Nullable Performance afterPendingEdit;

    /** Set while the editor itself puts another patch in place, so that this is not taken for a conflict. */
    private boolean replacing;

    /** Set while such a load is also announced as if it came from the panel. */
    private boolean loadingOnPanel;

    /** How often the synth has turned out to hold something else than the editor showed. */
    private int takeovers;

    private int attachments;

    /** Where the step that is being made began. */
    private @Nullable Moment stepStart;

    public Workspace(SynthChooser chooser, Optional<OpenDocuments> recovered, Consumer<String> notices)
            throws IOException {
        this.notices = notices;
        this.chooser = chooser;
        history = new UndoHistory(UndoHistory.MAX_BYTES, notices);
        attached = chooser.first();

        state = attached.synth().state();
        documents = recovered.orElseGet(() -> OpenDocuments.of(state.performance()));
        takeOver(state, "The editor was closed with unsaved work, and the synth now holds something else.", false);
    }

    public AttachedSynth attached() {
        return attached;
    }

    public Synth synth() {
        return attached.synth();
    }

    public SynthState state() {
        return state;
    }

    public OpenDocuments documents() {
        return documents;
    }

    public Performance performance() {
        return documents.performance();
    }

    public Patch patch(Slot slot) {
        return performance().patch(slot);
    }

    public UndoHistory history() {
        return history;
    }

    public RemovedModules removals() {
        return removals;
    }

    public MutatorBoxes boxes(Slot slot) {
        return documents.sideWork(slot).boxes();
    }

    public void setBoxes(Slot slot, MutatorBoxes changed) {
        changeSideWork(slot, work -> work.withBoxes(changed));
    }

    public void changeSideWork(Slot slot, UnaryOperator<SideWork> change) {
        documents = documents.withSideWork(slot, change.apply(documents.sideWork(slot)));
    }

    /** Goes up with each step, each undo, and each change of synth or of what it holds. Turning the panel's knobs does not count. */
    public int revision() {
        return history.changes() + takeovers + attachments;
    }

    public Slot focus() {
        return performance().settings().focus();
    }

    public Optional<Conflict> conflict() {
        return Optional.ofNullable(conflict);
    }

    /** Goes up whenever a slot gets another patch. */
    public int generation(Address address) {
        return generations[address.ordinal()];
    }

    public void notice(String text) {
        notices.accept(text);
    }

    public void setOrigin(Address address, Origin origin) {
        documents = documents.withOrigin(address, origin);
    }

    /** Notes that another patch or performance is in place, and where it came from. */
    void nextGeneration(Address address, Origin origin) {
        generations[address.ordinal()]++;
        setOrigin(address, origin);
    }

    Moment moment() {
        return new Moment(documents, state.settings());
    }

    /** Changes to another synth. {@code why} explains the conflict that follows if it lacks unsaved work. */
    public void attach(AttachedSynth next, String why) {
        AttachedSynth.Role role = attached.role();
        if (role == AttachedSynth.Role.REAL) {
            absentG2.left(documents);
        }
        AttachedSynth old = attached;
        attached = next;
        attachments++;
        old.close();
        boolean mended = role == AttachedSynth.Role.MENDING;
        takeOver(next.synth().state(), mended ? "Do you want to send what you have mended?" : why, mended);
        if (next.role() == AttachedSynth.Role.REAL) {
            restoreGlobalKnobs();
        }
    }

    private void restoreGlobalKnobs() {
        List<PerformanceEdit> missing = absentG2.takeMissingGlobalKnobs(performance());
        try {
            if (!missing.isEmpty()) {
                send(now -> missing);
            }
        } catch (IOException | EditException e) {
            notice("The global knobs could not be assigned again. " + Problems.sentence(e));
        }
    }

    /** The patches with the edit that is under way, which may not have arrived. */
    private Performance withPendingEdit() {
        return Objects.requireNonNullElse(afterPendingEdit, performance());
    }

    /** Takes in what the synth has reported. */
    public void catchUp() {
        for (AttachedSynth.Heard heard = attached.poll(); heard != null; heard = attached.poll()) {
            if (heard.event() instanceof SynthEvent.Disconnected) {
                absentG2.lost(afterPendingEdit);
                attachStandIn(AttachedSynth.Role.STAND_IN);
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
                if (!(heard.event() instanceof SynthEvent.Replaced)) {
                    documents = documents.afterEdit(heard.state().performance(), removals);
                }
                follow(heard.state());
            }
        }
    }

    private void follow(SynthState now) {

        state = now;
        documents = documents.with(now.performance());
    }

    /** What the panel does is no part of the step or the edit that is under way. */
    private void keepPanelChange(Performance changed) {
        Performance wanted = afterPendingEdit;
        if (wanted != null) {
            afterPendingEdit = Merge.of(performance(), changed, wanted);
        }
        if (stepStart != null) {
            stepStart = stepStart.with(performance(), changed);
        }
    }

    /**
     * Shows what the synth holds now, and begins a conflict if that lacks unsaved work.
     *
     * @param offerSaved whether work that is safe in a file also gives a conflict, so that the user can send it
     */
    private void takeOver(SynthState now, String why, boolean offerSaved) {
        Performance theirs = now.performance();
        Set<Address> replaced = EnumSet.noneOf(Address.class);
        for (Address address : Address.ALL) {
            if (Stream.of(performance(), withPendingEdit())
                    .noneMatch(ours -> address == Address.SYSTEM
                            ? ContentComparison.sameOutline(ours, theirs)
                            : ContentComparison.same(ours.patch(address.slot()), theirs.patch(address.slot())))) {
                replaced.add(address);
            }
        }
        Set<Address> atStake = EnumSet.copyOf(replaced);
        atStake.removeIf(address -> !offerSaved && !documents.hasWorkAtStake(address));
        if (!atStake.isEmpty()) {
            // Global knobs need the patches that they point into.
            Conflict found = new Conflict(
                    why, documents, atStake.contains(Address.SYSTEM) ? replaced : atStake, history.steps());
            conflict = conflict == null ? found : conflict.joinedWith(found);
        }
        follow(now);
        if (!replaced.isEmpty()) {
            takeovers++;
            history.forget(replaced);
            replaced.forEach(this::startAfresh);
        }
        if (attached.role() == AttachedSynth.Role.REAL) {
            Map<Address, Origin> origins = absentG2.takeOrigins(theirs);
            origins.keySet().retainAll(replaced);
            origins.forEach(this::setOrigin);
        }
    }

    /** Marks a slot, or the performance without its slots, as new: no file, and nothing unsaved. */
    private void startAfresh(Address address) {
        nextGeneration(address, Origin.of(documents.document(address)));
        if (address != Address.SYSTEM) {
            changeSideWork(address.slot(), any -> SideWork.NONE);
        }
    }

    /** Waits for the synth, and takes in all that it reported meanwhile. */
    public <T> T await(CompletableFuture<T> future) throws IOException {
        try {
            return Synth.await(future);
        } finally {
            attached.settle();
            catchUp();
        }
    }

    /** Reads a slot, or all four, with the global knobs. A knob that is assigned on the panel shows no other way. */
    public void refresh(Address scope) throws IOException {
        AttachedSynth used = attached;
        try {
            await(used.synth().refresh(scope == Address.SYSTEM ? Address.ALL : List.of(scope, Address.SYSTEM)));
        } catch (SynthException e) {
            // A stand-in that has taken over holds all that is known.
            if (used.equals(attached)) {
                throw e;
            }
        }
    }

    /** Makes one step of the history out of whatever an action changes, also if it fails half way. */
    public void step(String label, Address scope, @Nullable String drag, Action action) throws IOException {
        record(label, scope, false, drag, action);
    }

    /** The same for an action that asks the synth to change something, so that its changes are part of the step. */
    public void stepBySynth(String label, Address scope, Action action) throws IOException {
        step(label, scope, null, () -> {
            stepStart = null;
            action.run();
        });
    }

    /** The same for an action that puts another patch or performance in place. */
    public void replace(String label, Address scope, Action action) throws IOException {
        record(label, scope, true, null, () -> {
            replacing(action);
            OpenDocuments.within(scope).forEach(this::startAfresh);
            // A file may select the Mutator's scratch variation, but never holds its sound.
            for (Slot slot : OpenDocuments.slotsOf(scope)) {
                new Auditions(this).end(slot);
            }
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
    Performance runTrackingPanel(Action action) throws IOException {
        stepStart = moment();
        try {
            action.run();
            return Objects.requireNonNull(stepStart).performance();
        } finally {
            stepStart = null;
        }
    }

    private void record(String label, Address scope, boolean whole, @Nullable String drag, Action action)
            throws IOException {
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
                    && !ContentComparison.sameOutline(before.performance(), performance())) {
                documents = documents.withOutlineEdited();
            }
            if (takeovers == takeoversBefore && !moment().equals(before)) {
                history.record(new UndoHistory.Step(label, scope, whole, drag, before, moment()));
            }
        }
    }

    public void edit(String label, Slot slot, @Nullable String drag, Function<Patch, List<Edit>> gesture)
            throws IOException {
        step(label, Address.of(slot), drag, () -> send(slot, gesture));
    }

    public void edit(String label, Slot slot, Function<Patch, List<Edit>> gesture) throws IOException {
        edit(label, slot, null, gesture);
    }

    public void changePerformance(UnaryOperator<PerformanceSettings> change) throws IOException {
        send(now -> List.of(new PerformanceEdit.SetSettings(change.apply(now.settings()))));
    }

    /** A change of mode overwrites the four patches of the other mode, which the caller has to keep first. */
    public void changeSettings(UnaryOperator<SynthSettings> change) throws IOException {
        attached.role().requireMemory("its settings cannot be changed now");
        await(synth().changeSettings(change));
    }

    /** Edits without a step in the history. */
    public void send(Slot slot, Function<Patch, List<Edit>> gesture) throws IOException {
        send(now -> Edits.inSlot(now, slot, gesture.apply(now.patch(slot))));
    }

    public void send(Function<Performance, List<PerformanceEdit>> gesture) throws IOException {
        AttachedSynth used = attached;
        int takeoversBefore = takeovers;
        try {
            await(used.synth().editPerformance(now -> {
                used.requireNothingReplaced();
                List<PerformanceEdit> edits = gesture.apply(now);
                afterPendingEdit = Edits.apply(now, edits);
                return edits;
            }));
        } catch (SynthException e) {
            Performance wanted = afterPendingEdit;
            if (wanted == null && !used.equals(attached)) {
                // It was never sent, so the stand-in can have it.
                send(gesture);
            } else if (wanted == null
                    || takeovers != takeoversBefore
                    || !Diff.between(performance(), wanted).isEmpty()) {
                // The edit counts as made only if the synth turns out to have it, and no conflict has begun since.
                throw e;
            }
        } finally {
            afterPendingEdit = null;
        }
    }

    /** Leaves the real G2 for a virtual one with a copy of the slots. */
    void attachStandIn(AttachedSynth.Role role) {
        try {
            attach(
                    chooser.standIn(withPendingEdit(), state.settings(), role),
                    "The G2 was lost, with unsaved work in it.");
        } catch (IOException e) {
            notice(Problems.sentence(e));
        }
    }

    /** Runs a load of the editor's own that looks like one from the panel, so that it is not taken for a conflict. */
    public void loadingOnPanel(Action action) throws IOException {
        loadingOnPanel = true;
        try {
            action.run();
        } finally {
            loadingOnPanel = false;
        }
    }

    /** Gives the performance the file that it had at another time, and marks its outline as unsaved if it was then. */
    void adoptOutline(OpenDocuments other) {
        documents = documents.withPartOf(other, Address.SYSTEM).with(performance());
    }

    public void endConflict() {
        conflict = null;
    }
}

package org.g2kit.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.g2kit.client.Session;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.protocol.Request;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;

class BankPlanTest {
    private static final Bank BANK = new Bank(Kind.PATCH, 8);
    private static final int PLACES = 7;

    private final VirtualG2 g2 = VirtualG2.inMemory();
    private final List<Stored> kept = new ArrayList<>();

    private static Stored patch(String name, BankLocation place) {
        return Stored.of(place, Patch.empty(name).withNotes(name));
    }

    private static void fill(VirtualG2 g2, List<BankLocation> places) throws IOException {
        try (Session session = Session.open(g2)) {
            for (BankLocation place : places) {
                session.memory().write(patch("P" + place, place));
            }
        }
    }

    private static Map<BankLocation, String> names(VirtualG2 g2) throws IOException {
        try (Session session = Session.open(g2)) {
            return session.memory().list(Kind.PATCH).stream()
                    .collect(Collectors.toMap(BankEntry::location, BankEntry::name));
        }
    }

    private void run(VirtualG2 on, Map<BankLocation, BankLocation> moves) throws IOException {
        try (Session session = Session.open(on)) {
            BankPlan.of(session, moves, List.of(), List.of(), Progress.NONE)
                    .run(session, old -> kept.addAll(old.places()), Progress.NONE);
        }
    }

    @Property(tries = 6, seed = "11")
    void whereverTheCableIsPulledEveryPatchIsStillOnTheSynth(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<BankLocation> from = BANK.places().subList(0, PLACES - 2);
        List<BankLocation> to = new ArrayList<>(BANK.places().subList(0, PLACES - random.nextInt(3)));
        Collections.shuffle(to, random);
        // At least the first has to move.
        Collections.swap(to, 0, to.get(0).equals(from.get(0)) ? 1 : 0);
        Map<BankLocation, BankLocation> moves =
                from.stream().collect(Collectors.toMap(place -> place, place -> to.get(place.location() - 1)));
        Map<BankLocation, String> wanted = from.stream().collect(Collectors.toMap(moves::get, place -> "P" + place));
        int interruptions = 0;
        for (boolean finished = false; !finished; interruptions++) {
            VirtualG2 synth = VirtualG2.inMemory();
            fill(synth, from);
            AtomicInteger requests = new AtomicInteger(interruptions / 2);
            Fault fault = interruptions % 2 == 0 ? Fault.UNPLUG_BEFORE : Fault.UNPLUG_AFTER;
            synth.faults(request -> (request.items().get(0) instanceof Request.WriteLocation
                                    || request.items().get(0) instanceof Request.Clear)
                            && requests.getAndDecrement() == 0
                    ? fault
                    : Fault.NONE);
            try {
                run(synth, moves);
                finished = true;
            } catch (SynthException e) {
                assertThat(e.reason()).isEqualTo(Reason.DISCONNECTED);
            }
            synth.plug(true);
            assertThat(names(synth).values()).containsAll(wanted.values());
            assertThat(!finished || names(synth).equals(wanted)).isTrue();
        }
        assertThat(interruptions).isGreaterThan(4);
    }

    @Test
    void theSparePlaceOfAFullBankIsInAnother() throws IOException {
        fill(g2, BANK.places());
        List<BankLocation> written = new ArrayList<>();
        g2.faults(request -> {
            if (request.items().get(0) instanceof Request.WriteLocation write) {
                written.add(write.content().location());
            }
            return Fault.NONE;
        });
        run(g2, Map.of(BANK.at(1), BANK.at(2), BANK.at(2), BANK.at(1)));
        assertThat(written).containsExactly(new BankLocation(Kind.PATCH, 9, 128), BANK.at(1), BANK.at(2));
        assertThat(names(g2)).hasSize(128).containsEntry(BANK.at(1), "P8:2").containsEntry(BANK.at(2), "P8:1");
        assertThat(kept).extracting(Stored::name).containsExactly("P8:1", "P8:2");
    }

    @Test
    void nothingChangesIfNoCopyCanBeKeptOrAPlaceHasChangedMeanwhile() throws IOException {
        fill(g2, List.of(BANK.at(1)));
        try (Session session = Session.open(g2)) {
            BankPlan plan = BankPlan.of(session, Map.of(BANK.at(1), BANK.at(2)), List.of(), List.of(), Progress.NONE);
            assertThatThrownBy(() -> plan.run(
                            session,
                            old -> {
                                throw new IOException("The disk is full.");
                            },
                            Progress.NONE))
                    .hasMessage("The disk is full.");
            session.memory().write(patch("New", BANK.at(2)));
            assertThatThrownBy(() -> plan.run(session, old -> {}, Progress.NONE))
                    .hasMessageContaining("changed meanwhile");
        }
        assertThat(names(g2)).isEqualTo(Map.of(BANK.at(1), "P8:1", BANK.at(2), "New"));
    }

    @Test
    void aMoveKeepsLongNotesToTheBit() throws IOException {
        Stored wordy = Stored.of(BANK.at(1), Sketch.voice().withNotes("x".repeat(3000)));
        try (Session session = Session.open(g2)) {
            session.memory().write(wordy);
        }
        run(g2, Map.of(BANK.at(1), BANK.at(5)));
        assertThat(g2.stored(BANK.at(5))).contains(wordy.at(BANK.at(5)));
    }
}

package org.g2kit.editor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.g2kit.client.SynthEvent;
import org.g2kit.client.SynthState;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.EditException;
import org.g2kit.editor.Connection.Role;
import org.g2kit.link.Connector;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Performance;
import org.g2kit.protocol.Address;
import org.g2kit.support.Examples;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;
import org.g2kit.virtual.VirtualG2;

/** Chooses the synth: the G2 that the user wants while it is there, and a virtual one while it is not. */
final class Instruments {
    static final String VIRTUAL = "Virtual G2";

    /** Wanted while a patch is mended, so that no G2 takes over until the user chooses one. */
    private static final String NONE = "none";

    /** Listing USB disturbs some systems, and while a G2 is connected it only serves the menu. */
    private static final int POLLS_PER_LISTING = 10;

    private static final Logger LOG = System.getLogger(Instruments.class.getName());

    private final Setup setup;
    private final Runnable wake;
    private final Consumer<SynthEvent.Lights> lights;
    private volatile List<String> attached = List.of();
    private volatile String problem = "";
    /** Empty for whichever G2 turns up. */
    private volatile String wanted;

    private volatile boolean wasAlone;
    private int polls;
    private String lastFailure = "";
    private String lastSentence = "";

    Instruments(Setup setup, Runnable wake, Consumer<SynthEvent.Lights> lights) {
        this.setup = setup;
        this.wake = wake;
        this.lights = lights;
        wanted = setup.startWith() < 0 ? VIRTUAL : "";
    }

    Connection first() throws IOException {
        Optional<Connection> real = look("");
        if (real.isPresent()) {
            return real.get();
        }
        return virtual();
    }

    /** Connects to the wanted G2, if it is there and is not the one in use. */
    Optional<Connection> look(String inUse) {
        String asked = wanted;
        if (!inUse.isEmpty() && !inUse.equals(VIRTUAL) && inUse.equals(asked) && ++polls % POLLS_PER_LISTING != 0) {
            return Optional.empty();
        }
        try {
            Map<String, Connector> found = setup.real().get();
            attached = List.copyOf(found.keySet());
            Optional<String> name = asked.isEmpty()
                    ? attached.stream().skip(setup.startWith()).findFirst()
                    : attached.stream()
                            .filter(each ->
                                    each.equals(asked) || (wasAlone && found.size() == 1 && !asked.equals(VIRTUAL)))
                            .findFirst();
            if (name.isEmpty() || name.get().equals(inUse)) {
                problem = "";
                return Optional.empty();
            }
            Connection connection = connect(requireNonNull(found.get(name.get())), name.get(), Role.REAL);
            synchronized (this) {
                if (!wanted.equals(asked)) {
                    connection.close();
                    return Optional.empty();
                }
                wanted = name.get();
            }
            wasAlone = found.size() == 1;
            problem = "";
            return Optional.of(connection);
        } catch (IOException | RuntimeException | Error e) {
            // The same failure comes at every poll, and is logged once.
            if (!e.toString().equals(lastFailure)) {
                lastFailure = e.toString();
                lastSentence = Problems.sentence(e);
                LOG.log(Level.DEBUG, "No G2 could be connected. " + lastSentence);
            }
            problem = asked.equals(VIRTUAL) ? "" : lastSentence;
            return Optional.empty();
        }
    }

    synchronized void want(String name) {
        if (!name.equals(VIRTUAL) && !attached.contains(name)) {
            throw new EditException("That G2 is no longer attached.");
        }
        wanted = name;
        wasAlone = false;
    }

    private Connection connect(Connector connector, String name, Role role) throws IOException {
        return new Connection(
                setup.wrap().apply(connector),
                role != Role.REAL && connector instanceof VirtualG2 g2 ? g2 : null,
                setup.patience(),
                name,
                role,
                wake,
                lights);
    }

    /** A new one comes with the examples, in its slots and in its first bank. */
    Connection virtual() throws IOException {
        VirtualG2 g2 = setup.virtual().get();
        if (g2.isNew()
                && g2.stored(new BankLocation(Kind.PATCH, 1, 1)).isEmpty()
                && g2.performance().patches().stream()
                        .allMatch(patch -> patch.voice().modules().isEmpty())) {
            for (int i = 0; i < Examples.NAMES.size(); i++) {
                g2.panel().load(Address.ALL.get(i), Examples.read(Examples.NAMES.get(i)));
                g2.panel().store(Address.ALL.get(i), new BankLocation(Kind.PATCH, 1, i + 1));
            }
        }
        return connect(g2, VIRTUAL, Role.VIRTUAL);
    }

    /** In memory, so that the user's own virtual G2 keeps its slots. */
    Connection standIn(Performance performance, SynthSettings settings, Role role) throws IOException {
        if (role == Role.MENDING) {
            synchronized (this) {
                wanted = NONE;
                wasAlone = false;
            }
        }
        VirtualG2 g2 = VirtualG2.inMemory();
        try {
            g2.panel().loadWithErrors(Address.SYSTEM, performance);
        } catch (EditException unfit) {
            // It stays empty, and the user is asked about whatever is unsaved.
            problem = Problems.sentence(unfit);
        }
        g2.panel().changeSettings(any -> settings);
        return connect(g2, "", role);
    }

    Object view(Connection connection, SynthState state) {
        return Json.object(
                "role",
                (connection.role == Role.MENDING ? Role.VIRTUAL : connection.role)
                        .name()
                        .toLowerCase(Locale.ROOT),
                "name",
                connection.name,
                "model",
                state.info().model().orElse("") + ", OS " + state.info().osVersion(),
                "choices",
                Stream.concat(attached.stream(), Stream.of(VIRTUAL)).toList(),
                "problem",
                connection.role == Role.MENDING && problem.isEmpty()
                        ? "You are mending on a virtual G2, and your G2 keeps what it holds. To go back to it, choose it at the top right."
                        : problem);
    }
}

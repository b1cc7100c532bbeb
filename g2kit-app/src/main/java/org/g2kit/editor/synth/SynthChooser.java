package org.g2kit.editor.synth;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.g2kit.client.SynthEvent;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.EditException;
import org.g2kit.editor.synth.AttachedSynth.Role;
import org.g2kit.link.Connector;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.support.Examples;
import org.g2kit.support.Problems;
import org.g2kit.virtual.VirtualG2;

/** Chooses the synth: the G2 that the user wants while it is there, and a virtual one while it is not. */
public final class SynthChooser {
    public static final String VIRTUAL = "Virtual G2";

    /** No G2 has this name. It is wanted while a patch is mended, so that none takes over until the user chooses one. */
    private static final String NONE = "none";

    /** Listing USB disturbs some systems, and while a G2 is connected it only serves the menu. */
    private static final int POLLS_PER_LISTING = 10;

    private static final Logger LOG = System.getLogger(SynthChooser.class.getName());

    private final SynthSources sources;
    private final Runnable wake;
    private final Consumer<SynthEvent.Lights> lights;
    private volatile List<String> attached = List.of();
    private volatile String problem = "";
    /** Empty for whichever G2 turns up. */
    private volatile String wanted;

    /** Whether the wanted G2 was the only one. It may then come back at any port. */
    private volatile boolean wasAlone;

    private int polls;
    private String lastFailure = "";
    private String lastSentence = "";

    public SynthChooser(SynthSources sources, Runnable wake, Consumer<SynthEvent.Lights> lights) {
        this.sources = sources;
        this.wake = wake;
        this.lights = lights;
        wanted = sources.startWith() < 0 ? VIRTUAL : "";
    }

    public AttachedSynth first() throws IOException {
        Optional<AttachedSynth> real = look("");
        if (real.isPresent()) {
            return real.get();
        }
        return virtual();
    }

    /** Connects to the wanted G2, if it is there and is not the one in use. */
    public Optional<AttachedSynth> look(String inUse) {
        String asked = wanted;
        if (!inUse.isEmpty() && !inUse.equals(VIRTUAL) && inUse.equals(asked) && ++polls % POLLS_PER_LISTING != 0) {
            return Optional.empty();
        }
        try {
            Map<String, Connector> found = sources.real().run();
            attached = List.copyOf(found.keySet());
            Optional<String> name = asked.isEmpty()
                    ? attached.stream().skip(sources.startWith()).findFirst()
                    : attached.stream()
                            .filter(each ->
                                    each.equals(asked) || (wasAlone && found.size() == 1 && !asked.equals(VIRTUAL)))
                            .findFirst();
            if (name.isEmpty() || name.get().equals(inUse)) {
                problem = "";
                return Optional.empty();
            }
            AttachedSynth connection = connect(requireNonNull(found.get(name.get())), name.get(), Role.REAL);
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

    public synchronized void want(String name) {
        if (!name.equals(VIRTUAL) && !attached.contains(name)) {
            throw new EditException("That G2 is no longer attached.");
        }
        wanted = name;
        wasAlone = false;
    }

    private AttachedSynth connect(Connector connector, String name, Role role) throws IOException {
        return new AttachedSynth(
                sources.wrap().apply(connector),
                role != Role.REAL && connector instanceof VirtualG2 g2 ? g2 : null,
                sources.patience(),
                name,
                role,
                wake,
                lights);
    }

    public boolean wants(String name) {
        return wanted.equals(name);
    }

    /** Connects to the user's virtual G2. The first time, its slots and its first bank are filled with the examples. */
    public AttachedSynth virtual() throws IOException {
        VirtualG2 g2 = sources.virtual().run();
        if (g2.isNew()
                && g2.stored(new BankLocation(Kind.PATCH, 1, 1)).isEmpty()
                && g2.performance().patches().stream()
                        .allMatch(patch -> patch.voice().modules().isEmpty())) {
            // Backwards, so that the first four are left in the slots.
            for (int i = Examples.NAMES.size() - 1; i >= 0; i--) {
                Address slot = Address.ALL.get(i % Slot.ALL.size());
                g2.panel().load(slot, Examples.read(Examples.NAMES.get(i)));
                g2.panel().store(slot, new BankLocation(Kind.PATCH, 1, i + 1));
            }
        }
        return connect(g2, VIRTUAL, Role.VIRTUAL);
    }

    /** Connects to a new virtual G2 that holds these patches. It lives in memory, so that the user's own keeps its slots. */
    public AttachedSynth standIn(Performance performance, SynthSettings settings, Role role) throws IOException {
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

    /** The names of all synths that the user can change to. */
    public List<String> choices() {
        return Stream.concat(attached.stream(), Stream.of(VIRTUAL)).toList();
    }

    /** Why the wanted G2 is not in use, or empty. */
    public String problem() {
        return problem;
    }
}

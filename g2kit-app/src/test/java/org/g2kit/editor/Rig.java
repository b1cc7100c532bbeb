package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.g2kit.audio.live.SoundDevices;
import org.g2kit.audio.live.Studio;
import org.g2kit.edit.Differences;
import org.g2kit.editor.synth.SynthSources;
import org.g2kit.link.Connector;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request;
import org.g2kit.support.Home;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.g2kit.virtual.VirtualG2;

/** An editor, with a virtual G2 in the part of a real one that can be unplugged. */
public final class Rig implements AutoCloseable {
    public final VirtualG2 g2 = VirtualG2.inMemory();
    public final VirtualG2 spare = VirtualG2.inMemory();
    public final Map<String, Connector> attached =
            new java.util.concurrent.ConcurrentSkipListMap<>(Map.of("First G2", g2));
    public final Studio studio = new Studio();
    public SoundDevices devices = studio;
    public final Home home;
    public Duration patience = Duration.ofSeconds(5);
    public Editor editor;

    private final List<Turnstile> turnstiles = new CopyOnWriteArrayList<>();

    public Rig(Path dir) {
        home = new Home(dir.resolve("home"));
    }

    Setup setup() {
        return new Setup(
                home,
                new SynthSources(
                        () -> new TreeMap<>(attached),
                        () -> spare,
                        connector -> () ->
                                new SlowLink(connector.open(), frame -> turnstiles.forEach(each -> each.hold(frame))),
                        0,
                        Duration.ofMillis(20),
                        patience),
                devices,
                "127.0.0.1",
                0);
    }

    public Rig start() throws IOException {
        editor = Editor.start(setup()).orElseThrow();
        return this;
    }

    public Rig start(Document loaded) throws IOException {
        g2.panel().load(loaded.kind() == Kind.PATCH ? Address.of(Slot.A) : Address.SYSTEM, loaded);
        return start();
    }

    /** With no G2 attached, so that the editor takes the virtual one, which sounds. */
    public Rig startVirtual(Patch loaded) throws IOException {
        attached.clear();
        spare.panel().load(Address.of(Slot.A), loaded);
        return start();
    }

    public void plug(boolean in) {
        g2.plug(in);
        attached.compute("First G2", (name, old) -> in ? g2 : null);
    }

    /** What slot A of the synth holds. */
    public Patch patch() {
        return g2.performance().patch(Slot.A);
    }

    public int value(String name) {
        return value(name, 0);
    }

    public int value(String name, int variation) {
        Patch patch = patch();
        return patch.value(new Sketch(patch).param(name), new Variation(variation));
    }

    public List<String> differencesFrom(Patch other) {
        return Differences.between(other, patch());
    }

    public Turnstile hold(Class<? extends Request> kind) {
        turnstiles.add(new Turnstile(kind));
        return turnstiles.get(turnstiles.size() - 1);
    }

    @Override
    public void close() throws IOException {
        turnstiles.forEach(Turnstile::close);
        if (editor != null) {
            editor.close();
        }
        assertThat(g2.complaints()).isEmpty();
    }

    /** The requests of a kind that the synth gets from now on. */
    List<Request> record(Class<? extends Request> kind) {
        List<Request> sent = new CopyOnWriteArrayList<>();
        g2.faults(request -> {
            request.items().stream().filter(kind::isInstance).forEach(sent::add);
            return Fault.NONE;
        });
        return sent;
    }
}

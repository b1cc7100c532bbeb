package org.g2kit.engine.compile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.g2kit.engine.unit.Unit;

/**
 * Makes stages. The JIT compiler inlines a call only where it has seen one or two classes, so a loop that served all
 * modules would pay for a call in every sample. Each class of unit therefore gets its own copy of the loops, once for
 * each rate. The copies serve all patches, so what has been compiled stays warm when a patch changes.
 */
final class Stages {
    private static final byte[] TEMPLATE = readTemplate();

    private record Kind(Class<?> type, boolean isUprated) {}

    private static final Map<Kind, Constructor<?>> COPIES = new ConcurrentHashMap<>();

    private Stages() {}

    /** The units are of one class and one rate. */
    static Stage of(Unit[] voices) {
        Kind kind = new Kind(voices[0].getClass(), voices[0].isUprated());
        try {
            return (Stage) COPIES.computeIfAbsent(kind, any -> copy()).newInstance((Object) voices);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("No stage could be made for " + kind, e);
        }
    }

    /** Whether it has work to do between ticks. */
    static boolean runsEachSample(Unit unit) {
        return overrides(unit, "sample") || (unit.isUprated() && overrides(unit, "pass"));
    }

    /** Whether it has work to do at ticks alone. */
    static boolean runsEachTick(Unit unit) {
        return overrides(unit, "tick") || (!unit.isUprated() && overrides(unit, "pass"));
    }

    private static boolean overrides(Unit unit, String name) {
        try {
            return unit.getClass().getMethod(name, int.class).getDeclaringClass() != Unit.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("A unit has no method " + name, e);
        }
    }

    private static Constructor<?> copy() {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(TEMPLATE, true)
                    .lookupClass()
                    .getDeclaredConstructor(Unit[].class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The template of a stage could not be copied", e);
        }
    }

    private static byte[] readTemplate() {
        try (InputStream bytes = StageTemplate.class.getResourceAsStream("StageTemplate.class")) {
            return Objects.requireNonNull(bytes).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.g2kit.engine.compile;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.engine.dsp.Randomness;
import org.g2kit.engine.modules.Units;
import org.g2kit.engine.unit.KeyGate;
import org.g2kit.engine.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Copies the state of a module to the same module at another rate. A cable can uprate everything behind it, and an
 * envelope or a sequencer must not start again for that. The state is the numbers and enums in a unit and in the parts
 * that it holds in final fields. Whatever follows from params is worked out again by the update that comes next.
 */
final class StateCopy {
    private record Scalar(Field field, Object from, Object to) {}

    private record Samples(Object from, Object to, int length) {}

    private final List<Scalar> scalars = new ArrayList<>();
    private final List<Samples> arrays = new ArrayList<>();

    /** Finding the fields is slow, and is done here. */
    StateCopy(BuiltModule from, BuiltModule to) {
        try {
            for (int part = 0; part < to.units().size(); part++) {
                for (int voice = 0; voice < to.voices().size(); voice++) {
                    addFields(from.units().get(part)[voice], to.units().get(part)[voice]);
                }
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("The state of " + to.type() + " cannot be read", e);
        }
    }

    private void addFields(Object from, Object to) throws IllegalAccessException {
        for (Class<?> type = to.getClass(); type.isInstance(from) && holdsState(type); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) || field.isSynthetic()) {
                    continue;
                }
                field.setAccessible(true);
                Object own = field.get(to);
                if (Modifier.isFinal(field.getModifiers())) {
                    addPart(field.get(from), own);
                } else if (field.getType().isPrimitive() || field.getType().isEnum()) {
                    scalars.add(new Scalar(field, from, to));
                }
            }
        }
    }

    private void addPart(@Nullable Object from, @Nullable Object to) throws IllegalAccessException {
        if (from == null || to == null || from.equals(to) || from.getClass() != to.getClass() || to instanceof Unit) {
            return;
        }
        if (!to.getClass().isArray()) {
            addFields(from, to);
        } else if (Array.getLength(from) != Array.getLength(to)) {
            return;
        } else if (to instanceof Object[] parts) {
            for (int i = 0; i < parts.length; i++) {
                addPart(Array.get(from, i), parts[i]);
            }
        } else {
            arrays.add(new Samples(from, to, Array.getLength(to)));
        }
    }

    /** Jacks, params, the voice and the slot are no part of a module's state. */
    private static boolean holdsState(Class<?> type) {
        return type == KeyGate.class
                || type.getPackageName().equals(Randomness.class.getPackageName())
                || type.getPackageName().startsWith(Units.class.getPackageName());
    }

    void run() {
        try {
            for (Scalar scalar : scalars) {
                scalar.field.set(scalar.to, scalar.field.get(scalar.from));
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("The state of a module cannot be copied", e);
        }
        for (Samples samples : arrays) {
            System.arraycopy(samples.from, 0, samples.to, 0, samples.length);
        }
    }
}

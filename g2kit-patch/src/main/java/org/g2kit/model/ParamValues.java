package org.g2kit.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The raw values of a module: a row of params for each variation. */
public final class ParamValues {
    /** Of a module that has no params, or whose file gives none. */
    public static final ParamValues NONE = new ParamValues(0, 0, new byte[0]);

    private final int variationCount;
    private final int paramCount;
    private final byte[] values;

    private ParamValues(int variationCount, int paramCount, byte[] values) {
        this.variationCount = variationCount;
        this.paramCount = paramCount;
        this.values = values;
    }

    /** From the rows, one after the other. */
    public static ParamValues of(int variationCount, int paramCount, byte[] rows) {
        if (rows.length != variationCount * paramCount) {
            throw new IllegalArgumentException(
                    rows.length + " values do not make " + variationCount + " rows of " + paramCount);
        }
        return rows.length == 0 ? NONE : new ParamValues(variationCount, paramCount, rows.clone());
    }

    /** From a function of the variation's index and the param's number. */
    public static ParamValues of(int variationCount, int paramCount, IntBinaryOperator value) {
        byte[] rows = new byte[variationCount * paramCount];
        for (int i = 0; i < rows.length; i++) {
            int raw = value.applyAsInt(i / paramCount, i % paramCount);
            if (raw < 0 || raw > 127) {
                throw new IllegalArgumentException("Raw values go from 0 to 127, not " + raw);
            }
            rows[i] = (byte) raw;
        }
        return of(variationCount, paramCount, rows);
    }

    public int variationCount() {
        return variationCount;
    }

    public int paramCount() {
        return paramCount;
    }

    public boolean isEmpty() {
        return values.length == 0;
    }

    public boolean has(int variation, int param) {
        return variation >= 0 && variation < variationCount && param >= 0 && param < paramCount;
    }

    public int get(int variation, int param) {
        return values[
                Objects.checkIndex(variation, variationCount) * paramCount + Objects.checkIndex(param, paramCount)];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParamValues that && paramCount == that.paramCount && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        StringJoiner rows = new StringJoiner(" ");
        for (int start = 0; start < values.length; start += paramCount) {
            rows.add(Arrays.toString(Arrays.copyOfRange(values, start, start + paramCount)));
        }
        return rows.toString();
    }
}

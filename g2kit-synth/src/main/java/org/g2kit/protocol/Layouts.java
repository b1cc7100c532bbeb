package org.g2kit.protocol;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.format.section.Section;
import org.g2kit.format.section.SectionType;

/** The items of one direction and address: for each code, how it is read and how it is written. */
final class Layouts<T> {
    private final Map<Integer, Function<BitReader, ? extends T>> readers = new HashMap<>();
    private final Map<Object, BiConsumer<T, BitWriter>> writers = new HashMap<>();
    private final Function<T, Object> keyOf;

    /** {@code keyOf} gives an item's class, or for one that stands for several codes, what tells those apart. */
    Layouts(Function<T, Object> keyOf) {
        this.keyOf = keyOf;
    }

    <I extends T> void add(int code, Class<I> type, Function<BitReader, I> reader, BiConsumer<I, BitWriter> writer) {
        addKeyed(code, type, reader, (item, out) -> writer.accept(type.cast(item), out));
    }

    void addKeyed(int code, Object key, Function<BitReader, ? extends T> reader, BiConsumer<T, BitWriter> writer) {
        readers.put(code, reader);
        writers.put(key, (item, out) -> writer.accept(item, out.u8(code)));
    }

    /** An item without a payload. */
    void add(int code, T item) {
        addKeyed(code, keyOf.apply(item), in -> item, (same, out) -> {});
    }

    void addSection(SectionType type, Function<Section, T> wrap, Function<T, Section> unwrap) {
        addKeyed(type.id(), type, in -> wrap.apply(type.readWhole(in.slice(in.u16()))), (item, out) -> {
            byte[] payload = unwrap.apply(item).payload();
            out.u16(payload.length).bytes(payload);
        });
    }

    /** The layouts of other records, as items that wrap them. */
    <W> void addAll(Layouts<W> wrapped, Function<W, T> wrap, Function<T, W> unwrap) {
        wrapped.readers.forEach((code, reader) -> readers.put(code, reader.andThen(wrap)));
        wrapped.writers.forEach(
                (key, writer) -> writers.put(key, (item, out) -> writer.accept(unwrap.apply(item), out)));
    }

    T read(BitReader in) {
        Function<BitReader, ? extends T> reader = readers.get(in.peek());
        if (reader == null) {
            throw in.problem("there is no item " + BitReader.hex(in.peek()));
        }
        in.u8();
        return reader.apply(in);
    }

    void write(T item, BitWriter out) {
        BiConsumer<T, BitWriter> writer = writers.get(keyOf.apply(item));
        if (writer == null) {
            throw new IllegalArgumentException(keyOf.apply(item) + " does not belong in a message with this address.");
        }
        writer.accept(item, out);
    }
}

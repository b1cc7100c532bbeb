package org.g2kit.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.g2kit.collection.Folders;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.collection.PatchReader;
import org.g2kit.collection.Source;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;

/** Reads what a command's paths name, and sees to it that whatever is left out is said. */
final class Inputs {
    private final Terminal terminal;
    private final PatchReader reader;
    private boolean hadErrors;

    Inputs(Terminal terminal, boolean despiteChecksum) {
        this.terminal = terminal;
        reader = new PatchReader(terminal.in(), despiteChecksum, PatchReader.Wanted.G2);
    }

    PatchReader reader() {
        return reader;
    }

    boolean hadErrors() {
        return hadErrors;
    }

    /** Counts it towards the exit status. */
    void count(Item.Unused unused) {
        hadErrors |= unused.isError();
    }

    void report(Item.Unused unused) {
        count(unused);
        terminal.message(unused.toString());
    }

    void say(PatchPath path, List<String> sentences) {
        sentences.forEach(sentence -> terminal.message(path + ": " + sentence));
    }

    /** The one patch or performance at a path. Its warnings are shown. */
    Item.Sound one(String given) throws IOException {
        Item.Sound item = reader.one(PatchPath.parse(given), this::report);
        say(item.path(), item.warnings());
        return item;
    }

    /**
     * The files that one argument stands for.
     *
     * @param mayBeEmpty whether it is no error if they hold no patch
     */
    record Expanded(String given, List<Source> sources, boolean mayBeEmpty) {}

    static Expanded expand(String given) {
        return new Expanded(given, Folders.expand(given), false);
    }

    /**
     * Runs {@code work} on every core, and the other two in order on this thread.
     *
     * @param unused also hears of a folder that holds nothing of ours
     */
    <R> void forEach(
            Expanded argument, Function<Item.Sound, R> work, Consumer<R> results, Consumer<Item.Unused> unused) {
        forEach(reader, Item.Sound.class, argument, work, results, unused);
    }

    /** The same with a reader that finds another kind of item. */
    <I extends Item, R> void forEach(
            PatchReader reader,
            Class<I> kind,
            Expanded argument,
            Function<I, R> work,
            Consumer<R> results,
            Consumer<Item.Unused> unused) {
        AtomicBoolean any = new AtomicBoolean(argument.mayBeEmpty());
        reader.<Runnable>forEach(
                argument.sources(),
                item -> {
                    Item.Unused left;
                    try {
                        if (kind.isInstance(item)) {
                            R result = work.apply(kind.cast(item));
                            return () -> {
                                any.set(true);
                                results.accept(result);
                            };
                        }
                        left = (Item.Unused) item;
                    } catch (RuntimeException e) {
                        left = new Item.Unused(item.path(), Item.Cause.DAMAGED, Problems.cause(e));
                    }
                    Item.Unused named = left;
                    return () -> {
                        any.compareAndSet(false, named.isError());
                        count(named);
                        unused.accept(named);
                    };
                },
                Runnable::run);
        if (!any.get()) {
            Item.Unused nothing =
                    new Item.Unused(PatchPath.parse(argument.given()), Item.Cause.DAMAGED, reader.nothingIn("folder"));
            count(nothing);
            unused.accept(nothing);
        }
    }
}

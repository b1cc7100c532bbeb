package org.g2kit.virtual;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthSettings;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.format.TextFiles;
import org.g2kit.format.Upgrade;
import org.g2kit.format.WholeFile;
import org.g2kit.model.Bytes;
import org.g2kit.model.Document;
import org.g2kit.model.Performance;
import org.jspecify.annotations.Nullable;

/** Keeps the virtual G2's settings and slots between runs. One process has the folder at a time. */
final class StateFolder implements Closeable {
    private static final String FORMAT = "1";

    /** Closing any channel to a file would give up this process's lock on it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    StateFolder(Path given) throws IOException {
        folder = Files.createDirectories(given).toRealPath();
        if (!HELD.add(folder)) {
            throw busy();
        }
        try {
            lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw busy();
            }
        } catch (IOException e) {
            HELD.remove(folder);
            throw e;
        }
    }

    private SynthException busy() {
        return new SynthException(
                Reason.BUSY,
                "The virtual G2 in " + folder
                        + " is busy: another g2 has it open. Close that, or use another folder with --virtual=DIR.");
    }

    private Path properties() {
        return folder.resolve("virtual-g2.properties");
    }

    private Path current() {
        return folder.resolve("current.prf2");
    }

    private Path otherMode() {
        return folder.resolve("other-mode.prf2");
    }

    /** Whether it has never been saved. */
    boolean isNew() {
        return !Files.exists(properties()) && !Files.exists(current());
    }

    void load(Instrument g2) throws IOException {
        Properties saved = new Properties();
        Path reading = properties();
        try {
            if (Files.exists(reading)) {
                saved.load(new StringReader(TextFiles.read(reading, 1)));
                if (!FORMAT.equals(saved.getProperty("format", "").strip())) {
                    throw new FormatException(
                            "It has a format that this g2kit does not know, perhaps that of a later one.");
                }
                g2.settings = new SynthSettings(
                                "",
                                Bytes.fromHex(saved.getProperty("settings", "").strip()))
                        .withName(saved.getProperty("name", ""));
            }
            reading = current();
            g2.setPerformance(read(reading, saved.getProperty("performance"), g2.performance));
            reading = otherMode();
            g2.otherMode = read(reading, saved.getProperty("otherMode"), g2.otherMode);
        } catch (FormatException | IllegalArgumentException e) {
            throw new FormatException("The virtual G2 cannot start from " + reading + ". " + e.getMessage()
                    + " Move that file away to start afresh; the banks are not affected.");
        }
    }

    private static Performance read(Path file, @Nullable String name, Performance otherwise) throws IOException {
        if (!Files.exists(file)) {
            return otherwise;
        }
        Document document = G2Files.read(file).document().withName(name == null ? otherwise.name() : name);
        if (!(Upgrade.of(document).document() instanceof Performance performance)) {
            throw new FormatException("It is not a performance.");
        }
        return performance;
    }

    /** What is kept of an instrument. */
    record Contents(SynthSettings settings, Performance performance, Performance otherMode) {
        static Contents of(Instrument g2) {
            return new Contents(g2.settings, g2.performance, g2.otherMode);
        }
    }

    void save(Contents contents, Contents before) throws IOException {
        SynthSettings settings = contents.settings();
        Performance performance = contents.performance();
        Properties saved = new Properties();
        saved.setProperty("format", FORMAT);
        saved.setProperty("name", settings.name());
        saved.setProperty("settings", settings.data().toString());
        saved.setProperty("performance", performance.name());
        saved.setProperty("otherMode", contents.otherMode().name());
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        saved.store(text, "The virtual G2 of g2kit");
        if (!contents.otherMode().equals(before.otherMode())) {
            G2Files.write(contents.otherMode(), otherMode(), true);
        }
        G2Files.write(performance, current(), true);
        WholeFile.write(properties(), text.toByteArray(), true);
    }

    @Override
    public void close() throws IOException {
        lock.close();
        HELD.remove(folder);
    }
}

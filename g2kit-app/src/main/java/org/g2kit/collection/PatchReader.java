package org.g2kit.collection;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.g2kit.edit.Words;
import org.g2kit.format.Dx7File;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.format.Opened;
import org.g2kit.format.Piece;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** Reads sources by their content. What cannot be read is an item too, and costs nothing else. */
public final class PatchReader {
    /** So that the limit of an archive bounds the memory for its voices, and yet lets a whole collection through. */
    private static final int VOICES_PER_MEMBER = 8;

    /** About what a DX7 voice takes in memory. */
    private static final int VOICE_BYTES = 300;

    private final InputStream stdin;
    private final boolean despiteChecksum;
    private final Wanted wanted;
    private byte @Nullable [] streamed;

    /** A file of the kind that is not wanted is named for what it is. */
    public enum Wanted {
        G2,
        DX7,
        BOTH
    }

    public PatchReader(InputStream stdin, boolean despiteChecksum, Wanted wanted) {
        this.stdin = stdin;
        this.despiteChecksum = despiteChecksum;
        this.wanted = wanted;
    }

    /** For a front end that has no standard input to give, and no way to override a checksum. */
    public static PatchReader ofFiles(Wanted wanted) {
        return new PatchReader(InputStream.nullInputStream(), false, wanted);
    }

    public static PatchReader ofFiles() {
        return ofFiles(Wanted.G2);
    }

    /** Runs {@code work} on every core, and {@code sink} on this thread, in the order of the sources. */
    public <R> void forEach(List<Source> sources, Function<Item, R> work, Consumer<R> sink) {
        InOrder<R> out = new InOrder<>(sink);
        if (sources.size() == 1) {
            new Reading<>(sources.get(0), work, out).run();
        } else {
            sources.forEach(source -> out.add(() -> all(source, work), 0));
        }
        out.finish();
    }

    public <R> List<R> all(Source source, Function<Item, R> work) {
        List<R> results = new ArrayList<>();
        forEach(List.of(source), work, results::add);
        return results;
    }

    /**
     * The one patch or performance at a path.
     *
     * @param unused hears of the damaged ones beside it
     */
    public Item.Sound one(PatchPath path, Consumer<Item.Unused> unused) throws IOException {
        return atMostOne(path, unused, dx7 -> {}).orElseThrow();
    }

    /** The same for a reader that wants DX7 files. It hands those over first, and is empty if there are only those. */
    public Optional<Item.Sound> atMostOne(PatchPath path, Consumer<Item.Unused> unused, Consumer<List<Item.Dx7>> dx7)
            throws IOException {
        if (path.isFile() && Files.isDirectory(path.file())) {
            throw new FormatException(path + ": This is a folder, not a file.");
        }
        AtomicReference<Item.Sound> first = new AtomicReference<>();
        List<PatchPath> sound = new ArrayList<>();
        List<Item.Dx7> voices = new ArrayList<>();
        List<Item.Unused> others = new ArrayList<>();
        this.<Runnable>forEach(
                List.of(Source.named(path)),
                item -> {
                    if (item instanceof Item.Sound found) {
                        // Of the others only the paths are kept, since an archive may hold more than the heap.
                        first.set(found);
                        PatchPath own = found.path();
                        return () -> sound.add(own);
                    }
                    return item instanceof Item.Dx7 file
                            ? () -> voices.add(file)
                            : () -> others.add((Item.Unused) item);
                },
                Runnable::run);
        if (!voices.isEmpty()) {
            dx7.accept(voices);
        }
        if (sound.size() > 1) {
            throw new FormatException(path + ": It holds "
                    + (sound.size()
                            + others.stream()
                                    .filter(other -> !other.path().equals(path))
                                    .count())
                    + (sound.get(0).dump() > 0 ? " dumps" : " files") + ", and one is needed. Name one, as in '"
                    + sound.get(0) + "'. 'g2 info' lists them, and 'g2 convert --to pch2 --out DIR' splits them.");
        } else if (sound.isEmpty() && voices.isEmpty()) {
            Item.Unused why = others.get(0);
            throw why.mayPass()
                    ? new FileSystemException(why.path().toString(), null, why.reason())
                    : new FormatException(why.toString());
        }
        others.forEach(unused);
        return Optional.ofNullable(first.get());
    }

    /** The sentence for a folder or an archive without anything that is wanted. */
    public String nothingIn(String container) {
        return "There are no " + (wanted == Wanted.DX7 ? "DX7" : "patch or performance") + " files in this " + container
                + ".";
    }

    /** Whether a file that was only found has to be read to its end. */
    static boolean mayBeOurs(String fileName, byte[] start) {
        return mayBeForG2(fileName, start) || Dx7File.mayBeOne(start);
    }

    private static boolean mayBeForG2(String fileName, byte[] start) {
        return FileTypes.isOurs(fileName)
                || FileTypes.wasOurs(fileName)
                || Formats.looksLikeOne(start)
                || Formats.isSong(start);
    }

    /** The look of bare voices is too little to call a file damaged, since tables of numbers have it by chance. */
    private static boolean startsWithDx7Dump(byte[] content) {
        return Dx7File.mayBeOne(start(content)) && (content[0] == (byte) 0xF0 || Formats.isSong(content));
    }

    private static byte[] start(byte[] content) {
        return Arrays.copyOf(content, Math.min(content.length, Formats.START));
    }

    /** Kept, because a command that plans first reads it twice. */
    private synchronized byte[] streamed() throws IOException {
        if (streamed == null) {
            streamed = stdin.readNBytes(Formats.MAX_SIZE + 1);
        }
        if (streamed.length > Formats.MAX_SIZE) {
            throw new FormatException("Standard input is larger than 16 MiB, the most that is read.");
        }
        return streamed;
    }

    /** The reading of one source. */
    private final class Reading<R> implements Archive.Visitor {
        private final Source source;
        private final Function<Item, R> work;
        private final InOrder<R> out;
        private boolean foundAny;

        Reading(Source source, Function<Item, R> work, InOrder<R> out) {
            this.source = source;
            this.work = work;
            this.out = out;
        }

        void run() {
            PatchPath path = source.path();
            PatchPath file = PatchPath.of(path.file());
            try {
                if (source.unused().isPresent()) {
                    unused(source.unused().get());
                } else if (!path.isStream()) {
                    readFile(file);
                } else if (Archive.isOne(streamed())) {
                    new Archive(path.member(), this).read(file, new ByteArrayInputStream(streamed()));
                } else {
                    member(file, streamed());
                }
            } catch (IOException | InvalidPathException e) {
                String name = file.fileName();
                if (source.named() || FileTypes.isOurs(name) || FileFormat.ZIP.matches(name)) {
                    unused(new Item.Unused(
                            path,
                            e instanceof FormatException ? Item.Cause.DAMAGED : Item.Cause.UNREACHABLE,
                            Problems.cause(e)));
                } else {
                    unused(new Item.Unused(path, Item.Cause.NOT_THERE, Problems.cause(e)));
                }
            }
            if (source.named() && !foundAny) {
                unused(new Item.Unused(
                        path,
                        Item.Cause.DAMAGED,
                        path.member().isEmpty() ? nothingIn("archive") : "There is no such patch in the archive."));
            }
        }

        private void readFile(PatchPath file) throws IOException {
            String name = file.fileName();
            try (InputStream in = Files.newInputStream(file.file())) {
                byte[] start = FileTypes.isOurs(name) ? whole(in) : in.readNBytes(Formats.START);
                if (!G2Files.isOne(start)
                        && (FileTypes.isArchive(name, start) || (source.named() && Archive.isOne(start)))) {
                    new Archive(source.path().member(), this).read(file, file.file());
                } else if (FileTypes.isOurs(name)) {
                    member(file, start);
                } else if (!source.named() && FileTypes.passedOver(file, name).isPresent()) {
                    FileTypes.passedOver(file, name).ifPresent(this::unused);
                } else if (source.named() || mayBeOurs(name, start)) {
                    member(
                            file,
                            new SequenceInputStream(new ByteArrayInputStream(start), in)
                                    .readNBytes(Formats.MAX_SIZE + 1));
                }
            }
        }

        /** One read does it where the walk has told the size, and that counts with thousands of small files. */
        private byte[] whole(InputStream in) throws IOException {
            return source.size() > 0 && source.size() <= Formats.MAX_SIZE
                    ? in.readNBytes((int) source.size())
                    : in.readNBytes(Formats.MAX_SIZE + 1);
        }

        @Override
        public int member(PatchPath path, byte[] content) {
            String name = path.fileName();
            boolean named = source.named()
                    && Spelling.composed(path.member())
                            .equals(Spelling.composed(source.path().member()));
            int number = named ? source.path().dump() : 0;
            Optional<Dx7File> dx7 = Dx7File.find(content, name);
            if (dx7.isPresent() && wanted != Wanted.G2) {
                int counted = voices(path, dx7.get(), number);
                return counted
                        + (wanted == Wanted.BOTH && Formats.hasDumps(content) ? documents(path, content, number) : 0);
            } else if (wanted == Wanted.DX7 && (named || FileFormat.SYSEX.matches(name))) {
                return refuseAsDx7(path, content);
            } else if (wanted == Wanted.DX7 || (!named && isForeign(name, content))) {
                if (dx7.isPresent()) {
                    return refuse(path, Item.Cause.PASSED_OVER, () -> Formats.readAll(content, name));
                }
                return wanted != Wanted.G2 && startsWithDx7Dump(content) ? refuseAsDx7(path, content) : 0;
            }
            int counted = documents(path, content, number);
            if (dx7.isPresent() && number == 0 && Formats.hasDumps(content)) {
                unused(new Item.Unused(
                        path, Item.Cause.PASSED_OVER, "Its DX7 voices are not used here. 'g2 import' takes them."));
            }
            return counted;
        }

        private int refuseAsDx7(PatchPath path, byte[] content) {
            return refuse(path, Item.Cause.DAMAGED, () -> Dx7File.read(content, path.fileName()));
        }

        /** Lets the reader that cannot take a file say what it is. */
        private int refuse(PatchPath path, Item.Cause cause, Problems.FileWork<?> reading) {
            try {
                reading.run();
            } catch (IOException e) {
                unused(new Item.Unused(path, cause, Problems.cause(e)));
            }
            return 1;
        }

        private int voices(PatchPath path, Dx7File file, int number) {
            int count = file.voices().size();
            if (has(number, count, "DX7 voice")) {
                foundAny = true;
                out.add(() -> List.of(work.apply(new Item.Dx7(path.withDump(number), file))), count * VOICE_BYTES);
            }
            return Math.max(1, count / VOICES_PER_MEMBER);
        }

        private boolean has(int number, int count, String what) {
            if (number > count) {
                unused(new Item.Unused(
                        source.path(), Item.Cause.DAMAGED, "The file has only " + Words.count(count, what) + "."));
            }
            return number <= count;
        }

        /** {@code number} is that of the one dump that is wanted, or 0. */
        private int documents(PatchPath path, byte[] content, int number) {
            List<Piece> pieces;
            try {
                pieces = Formats.pieces(content, path.fileName());
            } catch (FormatException e) {
                unused(new Item.Unused(path, Item.Cause.DAMAGED, Problems.cause(e)));
                return 1;
            }
            if (!has(number, pieces.size(), "dump")) {
                return pieces.size();
            }
            for (int i = 1; i <= pieces.size(); i++) {
                PatchPath own = path.withDump(pieces.size() == 1 ? 0 : i);
                Piece piece = pieces.get(i - 1);
                if (number == 0 || number == i) {
                    foundAny = true;
                    out.add(() -> List.of(work.apply(open(own, piece))), content.length / pieces.size());
                }
            }
            return pieces.size();
        }

        private boolean isForeign(String name, byte[] content) {
            return !G2Files.isOne(content)
                    && (FileTypes.isForeignJson(name, content)
                            || !mayBeForG2(name, start(content))
                            || (!FileTypes.isOurs(name) && Formats.isSong(content) && !Formats.hasDumps(content)));
        }

        private Item open(PatchPath path, Piece piece) {
            try {
                List<String> warnings = new ArrayList<>();
                Opened opened = piece.open(despiteChecksum, warnings::add);
                return new Item.Sound(path, opened.document(), opened.remarks(), warnings);
            } catch (FormatException | RuntimeException e) {
                return new Item.Unused(
                        path,
                        Item.Cause.DAMAGED,
                        (path.dump() == 0 || piece.name().isEmpty()
                                        ? ""
                                        : "The dump '" + piece.name() + "' is damaged. ")
                                + Problems.cause(e));
            }
        }

        @Override
        public void unused(Item.Unused item) {
            foundAny = true;
            out.add(() -> List.of(work.apply(item)), 0);
        }
    }
}

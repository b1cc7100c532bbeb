package org.g2kit.collection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.support.Problems;

/** Goes through a zip archive and those within it. The JDK's reader would refuse a whole archive for one bad member. */
final class Archive {
    private static final int MAX_MEMBERS = 100_000;
    private static final long MAX_UNPACKED = 2L << 30;
    private static final int MAX_DEPTH = 8;

    /** Hears what the archive holds. */
    interface Visitor {
        /** Returns how many patches that was. */
        int member(PatchPath path, byte[] content);

        void unused(Item.Unused item);
    }

    private final String wanted;
    private final Visitor visitor;
    private long members;
    private long unpacked;

    /** The limits hold for an archive together with all those within it. {@code wanted} is a member, a folder, or empty. */
    Archive(String wanted, Visitor visitor) {
        this.wanted = Spelling.composed(wanted);
        this.visitor = visitor;
    }

    static boolean isOne(byte[] start) {
        return start.length > 3 && start[0] == 'P' && start[1] == 'K' && start[2] == 3 && start[3] == 4;
    }

    private static final class LimitReached extends IOException {
        private static final long serialVersionUID = 1;
    }

    void read(PatchPath path, Path file) throws IOException {
        try {
            read(path, file, 1);
        } catch (LimitReached e) {
            damaged(
                    path,
                    "Only the first 100,000 members or 2 GiB of an archive are read, with those of the archives within it.");
        }
    }

    void read(PatchPath path, InputStream content) throws IOException {
        Path copy = Files.createTempFile("g2kit", FileFormat.ZIP.extension());
        try {
            Files.copy(content, copy, StandardCopyOption.REPLACE_EXISTING);
            read(path, copy);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private void read(PatchPath path, Path file, int depth) throws IOException {
        Map<String, Integer> names = new HashMap<>();
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            WatchedChannel disk = new WatchedChannel(channel);
            Optional<ZipFile> whole = directory(disk);
            if (whole.isPresent()) {
                ZipFile zip = whole.get();
                for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                    member(path.inside(name(entry, names)), entry, () -> open(zip, entry), depth);
                    disk.throwIfFailed();
                }
            } else {
                disk.throwIfFailed();
                salvage(path, disk, names, depth);
            }
        }
    }

    private static Optional<ZipFile> directory(WatchedChannel disk) {
        try {
            return Optional.of(ZipFile.builder()
                    .setSeekableByteChannel(disk)
                    .setCharset(ISO_8859_1)
                    .get());
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    /** A download that was cut short lacks the directory at its end, but the members before the cut are whole. */
    private void salvage(PatchPath path, WatchedChannel disk, Map<String, Integer> names, int depth)
            throws IOException {
        ZipArchiveInputStream zip = new ZipArchiveInputStream(
                new BufferedInputStream(Channels.newInputStream(disk.position(0))), ISO_8859_1.name(), true, true);
        try {
            for (ZipArchiveEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                member(
                        path.inside(name(entry, names)),
                        entry,
                        () -> new FilterInputStream(zip) {
                            @Override
                            public void close() {}
                        },
                        depth);
                copy(zip, OutputStream.nullOutputStream());
            }
        } catch (LimitReached e) {
            throw e;
        } catch (IOException | RuntimeException cut) {
            disk.throwIfFailed();
        }
        if (wanted.isEmpty()) {
            damaged(
                    path,
                    names.isEmpty()
                            ? "The archive is damaged, or no zip archive."
                            : "The archive is cut short or damaged. What comes before that is used.");
        }
    }

    /** Of members with one name, the later ones are numbered, so that each has a path. */
    private static String name(ZipArchiveEntry entry, Map<String, Integer> seen) {
        String name = (entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                        ? Spelling.decode(entry.getRawName())
                        : entry.getName())
                .replace('\\', '/');
        int number = seen.merge(name, 1, Integer::sum);
        return number == 1 ? name : name.replaceFirst("(\\.[^./]*)?$", " (" + number + ")$1");
    }

    /** A link within an archive holds the path of what it stands for. */
    private static InputStream open(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        if (!entry.isUnixSymlink()) {
            return zip.getInputStream(entry);
        }
        Deque<String> parts = new ArrayDeque<>();
        try (InputStream in = zip.getInputStream(entry)) {
            String target = new String(
                    in.readNBytes(4096), entry.getGeneralPurposeBit().usesUTF8ForNames() ? UTF_8 : ISO_8859_1);
            for (String part : (entry.getName() + "/../" + target).split("/", -1)) {
                if (part.equals("..")) {
                    parts.pollLast();
                } else if (!part.equals(".")) {
                    parts.add(part);
                }
            }
        }
        ZipArchiveEntry target = zip.getEntry(String.join("/", parts));
        if (target == null || target.isUnixSymlink()) {
            throw new FormatException("It is a link to something that is not in the archive.");
        }
        return zip.getInputStream(target);
    }

    private void member(PatchPath path, ZipArchiveEntry entry, Problems.FileWork<InputStream> content, int depth)
            throws IOException {
        String name = path.fileName();
        if (++members > MAX_MEMBERS) {
            throw new LimitReached();
        } else if (entry.isDirectory()
                || !isWanted(path)
                || !(FileTypes.isWorthALook(name, entry.getSize()) || isNamed(path))) {
            return;
        } else if (FileTypes.passedOver(path, name).isPresent()) {
            FileTypes.passedOver(path, name).ifPresent(visitor::unused);
            return;
        }
        try (InputStream in = new BufferedInputStream(content.run())) {
            in.mark(Formats.START);
            byte[] start = in.readNBytes(Formats.START);
            in.reset();
            if (FileTypes.isArchive(name, start)) {
                inner(path, in, depth);
            } else if (isNamed(path) || PatchReader.mayBeOurs(name, start)) {
                byte[] data = in.readNBytes(Formats.MAX_SIZE + 1);
                count(data.length);
                members += Math.max(0, visitor.member(path, data) - 1);
            }
        } catch (LimitReached e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            if (FileTypes.isOurs(name) || FileFormat.ZIP.matches(name) || isNamed(path)) {
                damaged(
                        path,
                        e instanceof FormatException
                                ? Problems.cause(e)
                                : entry.getGeneralPurposeBit().usesEncryption()
                                        ? "It is encrypted. Unpack it with its password first."
                                        : "It cannot be unpacked.");
            }
        }
    }

    private void inner(PatchPath path, InputStream content, int depth) throws IOException {
        if (depth == MAX_DEPTH) {
            damaged(path, "Archives within archives are searched only " + MAX_DEPTH + " deep.");
            return;
        }
        // On the disk, since it may be larger than the heap.
        Path copy = Files.createTempFile("g2kit", FileFormat.ZIP.extension());
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                copy(content, out);
            }
            read(path, copy, depth + 1);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private void copy(InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 14];
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            count(read);
            out.write(buffer, 0, read);
        }
    }

    private void count(int bytes) throws LimitReached {
        unpacked += bytes;
        if (unpacked > MAX_UNPACKED) {
            throw new LimitReached();
        }
    }

    private boolean isNamed(PatchPath path) {
        return !wanted.isEmpty() && Spelling.composed(path.member()).equals(wanted);
    }

    private boolean isWanted(PatchPath path) {
        String member = Spelling.composed(path.member());
        return wanted.isEmpty()
                || member.equals(wanted)
                || member.startsWith(wanted + "/")
                || member.startsWith(wanted + PatchPath.INSIDE)
                || wanted.startsWith(member + PatchPath.INSIDE);
    }

    private void damaged(PatchPath path, String reason) {
        visitor.unused(new Item.Unused(path, Item.Cause.DAMAGED, reason));
    }
}

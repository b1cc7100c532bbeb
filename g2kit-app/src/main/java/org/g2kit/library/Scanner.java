package org.g2kit.library;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.format.Opened;
import org.g2kit.format.Upgrade;
import org.g2kit.model.Category;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.support.PatchFiles;
import org.g2kit.support.Problems;

/** Reads one file or archive into rows of the index. */
final class Scanner {
    private static final int MAX_MEMBERS = 100_000;
    private static final long MAX_UNPACKED = 2L << 30;

    /** What zip archives use for names unless they say otherwise. */
    private static final Charset ZIP_NAMES = Charset.forName("IBM437");

    private Scanner() {}

    record Row(
            String member,
            int number,
            String name,
            String kind,
            String category,
            String modules,
            String notes,
            String meaning,
            String error) {
        static Row damaged(String member, String name, String error) {
            return new Row(member, 0, name, "", "", "", "", "", error);
        }
    }

    static boolean isArchive(String fileName) {
        return !fileName.startsWith(".") && fileName.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    static List<Row> scan(Path file) {
        String name = String.valueOf(file.getFileName());
        try {
            if (isArchive(name)) {
                return scanArchive(file);
            }
            try (InputStream in = Files.newInputStream(file)) {
                return rows("", name, content(in, name));
            }
        } catch (IOException | IllegalArgumentException e) {
            return List.of(Row.damaged(
                    "", name, e instanceof ZipException ? "The archive is damaged or encrypted." : Problems.cause(e)));
        }
    }

    private static byte[] content(InputStream in, String name) throws IOException {
        return in.readNBytes((name.toLowerCase(Locale.ROOT).endsWith("2") ? G2Files.MAX_SIZE : Formats.MAX_SIZE) + 1);
    }

    private static String lastPart(String member) {
        return member.substring(Math.max(member.lastIndexOf('/'), member.lastIndexOf('\\')) + 1);
    }

    private static List<Row> scanArchive(Path file) throws IOException {
        List<Row> rows = new ArrayList<>();
        long unpacked = 0;
        try (ZipFile zip = new ZipFile(file.toFile(), ZIP_NAMES)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = lastPart(entry.getName());
                if (rows.size() >= MAX_MEMBERS || unpacked > MAX_UNPACKED) {
                    rows.add(Row.damaged(
                            "",
                            String.valueOf(file.getFileName()),
                            "Only the first 100,000 patches or 2 GiB of an archive are read."));
                    break;
                } else if (PatchFiles.looksLikeOne(name)) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        byte[] data = content(in, name);
                        unpacked += data.length;
                        rows.addAll(rows(entry.getName(), name, data));
                    } catch (IOException e) {
                        rows.add(Row.damaged(entry.getName(), name, "It cannot be unpacked."));
                    }
                }
            }
        }
        return rows;
    }

    static List<Opened> readMember(Path archive, String member) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile(), ZIP_NAMES)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().equals(member)) {
                    return Formats.readAll(content(zip.getInputStream(entry), member), lastPart(member));
                }
            }
        }
        throw new NoSuchFileException(archive + "!/" + member);
    }

    private static List<Row> rows(String member, String fileName, byte[] data) {
        if (PatchFiles.isForeignJson(fileName, data)) {
            return List.of();
        }
        try {
            List<Opened> all = Formats.readAll(data, fileName);
            return IntStream.range(0, all.size())
                    .mapToObj(number -> row(
                            member,
                            number,
                            Upgrade.of(all.get(number).document()).document()))
                    .toList();
        } catch (FormatException | IllegalArgumentException e) {
            return List.of(Row.damaged(member, fileName, Problems.cause(e)));
        }
    }

    private static Row row(String member, int number, Document document) {
        List<Patch> patches = document.patches();
        String modules = patches.stream()
                .flatMap(patch -> Stream.of(patch.voice(), patch.fx()))
                .flatMap(area -> area.modules().stream())
                .map(PatchModule::typeName)
                .distinct()
                .collect(Collectors.joining("|", "|", "|"));
        String notes = patches.stream()
                .map(patch -> (document instanceof Performance ? patch.name() + "\n" : "") + patch.notes())
                .collect(Collectors.joining("\n"));
        String category = patches.stream()
                .map(patch -> patch.description().category())
                .filter(each -> !each.equals(Category.NONE))
                .distinct()
                .map(Category::toString)
                .collect(Collectors.joining(", "));
        return new Row(
                member,
                number,
                document.name(),
                document.kind().word(),
                category,
                modules,
                notes,
                meaning(document),
                "");
    }

    /** Where the editor's splitter stood and which cables it showed do not make another patch. */
    private static String meaning(Document document) {
        Document normal = document.normalized();
        List<Patch> patches = normal.patches().stream()
                .map(patch -> patch.withDescription(patch.description().withView(0, 0)))
                .toList();
        try {
            return HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-256")
                                    .digest(G2Files.body(
                                            normal instanceof Performance whole
                                                    ? whole.withPatches(patches)
                                                    : patches.get(0))),
                            0,
                            16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}

package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.g2kit.collection.Folders;
import org.g2kit.collection.PatchPath;
import org.g2kit.edit.Words;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FileNames;
import org.g2kit.format.Formats;
import org.g2kit.format.WholeFile;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Document;
import org.g2kit.model.Text;
import org.jspecify.annotations.Nullable;

/** The folder that {@code --out} names, and the rules for writing many files into it. Only writing is for any thread. */
final class OutputFolder {
    private final G2 g2;
    private final Path out;
    private final Map<Path, Path> realFolders = new HashMap<>();
    private final List<Entry> kept = Collections.synchronizedList(new ArrayList<>());
    private @Nullable Librarian librarian;
    private int plannedWrites;
    private int plannedReplacements;

    OutputFolder(G2 g2, Path out) {
        if (out.toString().equals(PatchPath.STREAM) || (Files.exists(out) && !Files.isDirectory(out))) {
            throw new UsageException("--out takes a folder here, and " + out + " is none.");
        }
        this.g2 = g2;
        this.out = out;
    }

    Path path() {
        return out;
    }

    /** What an earlier run has left in a folder below the input is no input. */
    Inputs.Expanded inputsOf(String given) {
        Path top = PatchPath.parse(given).file();
        Path results = real(out).equals(real(top)) || !real(out).startsWith(real(top))
                ? null
                : top.resolve(real(top).relativize(real(out)));
        return new Inputs.Expanded(
                given,
                Folders.expand(given).stream()
                        .filter(source ->
                                results == null || !source.path().file().startsWith(results))
                        .toList(),
                false);
    }

    /** Folders within folders are kept, and an archive counts as one. */
    Path folderFor(PatchPath top, PatchPath item, List<String> below) {
        List<String> names = item.namesBelow(top.file());
        int given = top.namesBelow(top.file()).size();
        int onDisk = PatchPath.of(item.file()).namesBelow(top.file()).size();
        Path folder = out;
        for (int i = given; i < names.size() - 1; i++) {
            String name = FileFormat.ZIP.matches(names.get(i)) && i >= onDisk - 1
                    ? names.get(i)
                            .substring(
                                    0,
                                    names.get(i).length()
                                            - FileFormat.ZIP.extension().length())
                    : names.get(i);
            folder = folder.resolve(i < onDisk - 1 ? name : safe(name));
        }
        for (String name : below) {
            folder = folder.resolve(safe(name));
        }
        return folder;
    }

    /** A name from an archive may be anything, ".." included. Unlike a name in a bank list, it may keep its accents. */
    static String safe(String name) {
        String plain = FileNames.safe(name);
        return plain.equals(Text.fit(name, Integer.MAX_VALUE))
                        && name.codePoints().noneMatch(c -> c < ' ' || "/\\:*?\"<>|".indexOf(c) >= 0)
                ? name
                : plain;
    }

    /** Equal for two paths that may be one file, through a link or on a disk that ignores case. */
    String key(Path file) {
        return Normalizer.normalize(real(file).toString(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    Path real(Path file) {
        Path absolute = file.toAbsolutePath();
        Path folder = absolute.getParent();
        try {
            if (folder == null || Files.exists(absolute)) {
                return absolute.toRealPath();
            }
        } catch (IOException e) {
            return absolute.normalize();
        }
        Path realFolder = realFolders.get(folder);
        if (realFolder == null) {
            realFolder = real(folder);
            realFolders.put(folder, realFolder);
        }
        return realFolder.resolve(absolute.getFileName()).normalize();
    }

    /** With {@code --force}, a file that is in the way goes into the history. */
    void write(Document document, Path file) throws IOException {
        byte[] content = Formats.toBytes(document, file.toString());
        if (g2.force) {
            librarian().write(content, file, true);
        } else {
            WholeFile.write(file, content, false);
        }
    }

    private synchronized Librarian librarian() {
        if (librarian == null) {
            librarian = new Librarian(g2.home(), kept::addAll, g2.terminal::message);
        }
        return librarian;
    }

    void sayWhatWasKept(int written) {
        if (!kept.isEmpty()) {
            g2.terminal.message(counts(written - kept.size(), kept.size()) + " " + Entry.wayBack(kept, ""));
        }
    }

    /** A line of a dry run. */
    void showPlanned(Path file, PatchPath from) {
        boolean exists = Files.exists(file);
        plannedReplacements += exists ? 1 : 0;
        plannedWrites += exists ? 0 : 1;
        g2.terminal.result((exists ? "replace " : "write ") + file + " from " + from);
    }

    /** Its last line. */
    void showPlannedCounts() {
        g2.terminal.result(counts(plannedWrites, plannedReplacements)
                + (plannedReplacements == 0 || g2.force ? "" : " Replacing needs --force."));
    }

    private static String counts(int writes, int replacements) {
        return Words.count(writes, "write") + ", " + Words.count(replacements, "replacement") + ", 0 clears.";
    }
}

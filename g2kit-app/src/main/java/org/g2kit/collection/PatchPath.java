package org.g2kit.collection;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a patch lies, written as {@code pack.zip!/more.zip!/Bank.syx#3}.
 *
 * @param member the path within the archive {@code file}, or empty
 * @param dump which of several dumps or DX7 voices, from 1, or 0
 */
public record PatchPath(Path file, String member, int dump) {
    /** Standard input. */
    public static final String STREAM = "-";

    static final String INSIDE = "!/";

    private static final Pattern DUMP = Pattern.compile("(?s)(.+)#([1-9]\\d{0,6})");
    private static final Pattern INTO_ARCHIVE = Pattern.compile("![/\\\\]");

    public static PatchPath of(Path file) {
        return new PatchPath(file, "", 0);
    }

    /** A file that really has such a name comes first. */
    public static PatchPath parse(String text) {
        Matcher numbered = DUMP.matcher(text);
        if ((!numbered.matches() && text.indexOf('!') < 0) || isFile(text, false)) {
            return of(Spelling.find(text));
        }
        String whole = numbered.matches() ? numbered.group(1) : text;
        int dump = numbered.matches() ? Integer.parseInt(numbered.group(2)) : 0;
        for (Matcher into = INTO_ARCHIVE.matcher(whole); into.find(); ) {
            if (isFile(whole.substring(0, into.start()), true)) {
                return new PatchPath(
                        Spelling.find(whole.substring(0, into.start())),
                        whole.substring(into.end()).replace('\\', '/').replaceFirst("!?/$", ""),
                        dump);
            }
        }
        return isFile(whole, true) || whole.equals(STREAM)
                ? new PatchPath(Spelling.find(whole), "", dump)
                : of(Path.of(text));
    }

    private static boolean isFile(String text, boolean regular) {
        try {
            return regular ? Files.isRegularFile(Spelling.find(text)) : Files.exists(Spelling.find(text));
        } catch (InvalidPathException e) {
            // A member of an archive may have a name that no file here can.
            return false;
        }
    }

    public boolean isStream() {
        return file.toString().equals(STREAM);
    }

    /** Whether it is a file by itself, rather than part of one. */
    public boolean isFile() {
        return member.isEmpty() && dump == 0 && !isStream();
    }

    /** That of the file or of the member. */
    public String fileName() {
        return !member.isEmpty()
                ? member.substring(member.lastIndexOf('/') + 1)
                : isStream() ? "" : Spelling.nameOf(file);
    }

    PatchPath inside(String name) {
        return new PatchPath(file, member.isEmpty() ? name : member + INSIDE + name, 0);
    }

    public PatchPath withDump(int number) {
        return new PatchPath(file, member, number);
    }

    /** The names of the folders and archives that lead to it from a folder above it, and then its own. */
    public List<String> namesBelow(Path folder) {
        List<String> names = new ArrayList<>();
        for (Path each = file; each != null && !each.equals(folder); each = each.getParent()) {
            names.add(0, Spelling.nameOf(each));
        }
        Pattern.compile("!?/")
                .splitAsStream(member)
                .filter(name -> !name.isEmpty())
                .forEach(names::add);
        return names;
    }

    @Override
    public String toString() {
        return Spelling.of(file) + (member.isEmpty() ? "" : INSIDE + member) + (dump == 0 ? "" : "#" + dump);
    }
}

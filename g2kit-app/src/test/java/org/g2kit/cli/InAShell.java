package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.format.SysEx;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.Text;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with a folder, a data folder and a virtual G2 of its own. */
abstract class InAShell {
    @TempDir
    Path dir;

    Shell g2;

    @BeforeEach
    void openShell() {
        g2 = new Shell(dir.resolve("home"));
    }

    /** One that differs from all of another name. */
    static Patch patch(String name) {
        return Sketch.voice().withName(name).withNotes("The " + Text.fit(name, 100));
    }

    Path write(String path, byte[] content) throws IOException {
        Files.createDirectories(dir.resolve(path).getParent());
        return Files.write(dir.resolve(path), content);
    }

    /** Writes the {@link #patch} of the file's name. */
    Path file(String path) throws IOException {
        return write(path, Formats.toBytes(patch(G2Files.nameOf(Path.of(path))), path));
    }

    static byte[] dumps(String... names) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(names).forEach(name -> all.writeBytes(SysEx.toBytes(patch(name))));
        return all.toByteArray();
    }

    /** Takes names and contents in turn. */
    static byte[] zip(Charset names, Object... members) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(all, names)) {
            for (int i = 0; i < members.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) members[i]));
                zip.write(
                        members[i + 1] instanceof Document document
                                ? G2Files.toBytes(document)
                                : (byte[]) members[i + 1]);
            }
        }
        return all.toByteArray();
    }

    Shell.Result synth(Object... words) {
        return g2.run(Stream.concat(Stream.of("--virtual"), Stream.of(words)).toArray());
    }

    Shell.Result ok(Object... words) {
        return g2.ok(Stream.concat(Stream.of("--virtual"), Stream.of(words)).toArray());
    }

    /** Stores patches, given as in "8:1 Pad". */
    void stock(String... entries) throws IOException {
        for (String entry : entries) {
            ok("put", entry.split(" ", 2)[0], file("stock/" + entry.split(" ", 2)[1] + ".pch2"));
        }
    }

    /** In the form that {@link #stock} takes. */
    List<String> banks() {
        return ok("banks", "--json").json().stream()
                .map(line -> line.path("bank") + ":" + line.path("location") + " "
                        + line.path("name").asText())
                .toList();
    }

    List<String> slots() {
        return ok("status", "--json").json().get(0).path("slots").findValuesAsText("name");
    }

    /** As in "replaced Pad, patch 8:1". */
    List<String> history() {
        return g2.ok("history", "--json").json().stream()
                .map(line -> line.path("action").asText() + " "
                        + line.path("name").asText() + ", " + line.path("where").asText())
                .toList();
    }

    static String notes(Path file) throws IOException {
        return ((Patch) Formats.read(file).document()).notes();
    }

    static void needNamesBeyondAscii() {
        Assumptions.assumeTrue(
                Charset.forName(System.getProperty("sun.jnu.encoding")).equals(UTF_8),
                "Java's file names are not in UTF-8");
    }
}

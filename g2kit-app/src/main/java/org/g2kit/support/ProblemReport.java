package org.g2kit.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** One zip file with what it takes to look into a problem. */
public final class ProblemReport {
    /** What the user is told before it is made. */
    public static final String CONTENTS = """
        The report is a zip file with:
        - the versions of g2kit, Java, your system and the G2
        - the log, which may name your files and patches
        - the last five minutes of USB traffic from each of the last ten runs, which holds the patches that were read or sent
        It is sent nowhere. Look through it before you pass it on.""";

    private ProblemReport() {}

    /** The findings are lines about the synth. */
    public static byte[] zip(Home home, List<String> findings) throws IOException {
        Log.current().ifPresent(Log::saveTraffic);
        List<String> about = new ArrayList<>(List.of(
                Versions.all(),
                "System version " + System.getProperty("os.version") + ", Java by " + System.getProperty("java.vendor"),
                "Made at " + Instant.now()));
        about.addAll(findings);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Path file : logFiles(home)) {
                try {
                    add(zip, String.valueOf(file.getFileName()), Files.readAllBytes(file));
                } catch (IOException e) {
                    about.add("Left out: " + Problems.sentence(e));
                }
            }
            add(zip, "versions.txt", (String.join("\n", about) + "\n").getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private static List<Path> logFiles(Home home) throws IOException {
        if (!Files.isDirectory(Log.folder(home))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(Log.folder(home))) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("g2kit.*\\.log|usb-.*\\.trace"))
                    .sorted()
                    .toList();
        }
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
    }
}

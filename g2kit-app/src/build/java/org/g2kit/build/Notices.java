package org.g2kit.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Writes the third-party notices, from the jars and the page's packages that the build has really used. */
public final class Notices {
    private static final Pattern NOTICE =
            Pattern.compile("(?i)META-INF/.*(licen[sc]e|notice|copying)[^/]*(?<!\\.class)");

    /** A licence: how POMs and the preface spell it, and where license-maven-plugin keeps its text. */
    private record Licence(String title, String spelling, String file) {
        boolean isNamedIn(String text) {
            return Pattern.compile(spelling).matcher(text).find();
        }
    }

    private static final List<Licence> LICENCES = List.of(
            new Licence("Apache-2.0", "Apache[^()]*2\\.0\\)", "apache_v2/license.txt"),
            new Licence("BSD-3-Clause", "\\(BSD-3-Clause\\)", "bsd_3/license.txt.ftl"),
            new Licence("EPL-1.0", "\\((EPL|Eclipse Public License).1\\.0\\)", "epl_only_v1/license.txt"),
            new Licence("EPL-2.0", "\\((EPL|Eclipse Public License).2\\.0\\)", "epl_only_v2/license.txt"),
            new Licence("GPL-3.0", "\\(GNU General Public License, Version 3", "gpl_v3/license.txt"),
            new Licence("LGPL-2.1", "Lesser\\s+General Public License, version 2\\.1", "lgpl_v2_1/license.txt"),
            new Licence("MIT", "\\(MIT( License)?\\)", "mit/license.txt.ftl"));

    private final StringBuilder out = new StringBuilder();

    /** Each text with the places that it came from, so that one that many jars share is given once. */
    private final Map<String, List<String>> texts = new LinkedHashMap<>();

    private Notices() {}

    /**
     * Takes the preface, the folder of license-maven-plugin's list and texts, which also gets the result, the folder of
     * jars, and the folders of the page's packages.
     */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[1]);
        Notices notices = new Notices();
        notices.out.append(Files.readString(Path.of(args[0])));
        notices.addLibraries(folder.resolve("declared.txt"));
        notices.section("Bundled in the editor's page");
        for (int i = 3; i < args.length; i++) {
            notices.addPackages(Path.of(args[i]));
        }
        String named = notices.out.toString();
        for (Path jar : files(Path.of(args[2]), name -> name.endsWith(".jar"))) {
            notices.collectTexts(jar);
        }
        notices.addTexts();
        notices.addLicences(named, folder.resolve("META-INF/licenses"));
        Files.writeString(folder.resolve("THIRD-PARTY-NOTICES.txt"), notices.out);
    }

    private void addLibraries(Path declared) throws IOException {
        List<String> libraries = Files.readAllLines(declared).stream()
                .map(String::strip)
                .filter(line -> line.startsWith("("))
                .toList();
        section("Java libraries, with the licences that their POMs declare");
        libraries.forEach(line -> out.append(line).append('\n'));
        List<String> withoutText = libraries.stream()
                .filter(line -> LICENCES.stream().noneMatch(licence -> licence.isNamedIn(line)))
                .toList();
        if (!withoutText.isEmpty()) {
            section("Libraries whose licence is not reproduced below; see their addresses");
            withoutText.forEach(line -> out.append(line).append('\n'));
        }
    }

    private void addPackages(Path folder) throws IOException {
        for (Path description : files(folder, "package.json"::equals)) {
            String json = Files.readString(description);
            String name = field(json, "name") + " " + field(json, "version");
            out.append("(" + field(json, "license") + ") " + name + "\n");
            collect(Files.readString(description.resolveSibling("LICENSE")), name);
        }
    }

    private static String field(String json, String name) throws IOException {
        Matcher field = Pattern.compile("\"" + name + "\"\\s*:\\s*\"([^\"]+)\"").matcher(json);
        if (!field.find()) {
            throw new IOException("A package of the page has no " + name + ": " + json);
        }
        return field.group(1);
    }

    private void collectTexts(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (NOTICE.matcher(entry.getName()).matches()) {
                    collect(
                            new String(zip.getInputStream(entry).readAllBytes(), UTF_8),
                            jar.getFileName() + ", " + entry.getName());
                }
            }
        }
    }

    private void collect(String text, String source) {
        texts.computeIfAbsent(text.replace("\r\n", "\n").strip(), key -> new ArrayList<>())
                .add(source);
    }

    private void addTexts() {
        texts.forEach((text, sources) -> {
            section("From " + String.join("\nand ", sources));
            out.append(text).append('\n');
        });
    }

    private void addLicences(String named, Path folder) throws IOException {
        for (Licence licence : LICENCES) {
            if (licence.isNamedIn(named)) {
                section("The text of " + licence.title());
                out.append(new String(Files.readAllBytes(folder.resolve(licence.file())), UTF_8)
                        .replace("${copyright.years}, ${copyright.holder}", "the authors of each library named above")
                        .replace("${organizationName}", "copyright holder"));
            }
        }
    }

    private void section(String title) {
        String rule = "=".repeat(80);
        out.append("\n" + rule + "\n" + title + "\n" + rule + "\n\n");
    }

    private static List<Path> files(Path folder, Predicate<String> named) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> named.test(file.getFileName().toString()))
                    .sorted()
                    .toList();
        }
    }
}

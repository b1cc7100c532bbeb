package org.g2kit.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Says in one line which tests were skipped and why, so that a green build is not taken for more than it is. */
public final class Skipped {
    private Skipped() {}

    /** Takes the checkout, and the time at which the build began. */
    public static void main(String[] args) throws IOException {
        System.out.println(line(Path.of(args[0]), Instant.parse(args[1])));
    }

    static String line(Path root, Instant since) throws IOException {
        int tests = 0;
        int skipped = 0;
        Map<String, Integer> reasons = new TreeMap<>();
        for (Path file : reports(root, since)) {
            Document report = read(file);
            tests += report.getElementsByTagName("testcase").getLength();
            NodeList skips = report.getElementsByTagName("skipped");
            skipped += skips.getLength();
            for (int i = 0; i < skips.getLength(); i++) {
                reasons.merge(reason((Element) skips.item(i)), 1, Integer::sum);
            }
        }
        if (tests == 0) {
            return "No test was run.";
        }
        if (skipped == 0) {
            return "Skipped none of " + tests + " tests.";
        }
        return reasons.entrySet().stream()
                .map(each -> each.getValue() + " because " + each.getKey())
                .collect(Collectors.joining("; ", "Skipped " + skipped + " of " + tests + " tests: ", "."));
    }

    /** Those of earlier builds stay in the folders, and do not count. */
    private static List<Path> reports(Path root, Instant since) throws IOException {
        try (Stream<Path> modules = Files.list(root)) {
            return modules.map(module ->
                            module.resolve("target/surefire-reports").toFile().listFiles())
                    .flatMap(files -> files == null ? Stream.empty() : Stream.of(files))
                    .filter(file ->
                            file.getName().matches("TEST-.*\\.xml") && file.lastModified() >= since.toEpochMilli())
                    .map(java.io.File::toPath)
                    .toList();
        }
    }

    private static Document read(Path file) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(file + " cannot be read.", e);
        }
    }

    /** A disabled test has a message, and one that gave up on an assumption has a stack trace. */
    private static String reason(Element skip) {
        String text = skip.getAttribute("message").isBlank() ? skip.getTextContent() : skip.getAttribute("message");
        String reason = text.strip()
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^([\\w.]+Exception:? ?)?(Assumption failed: )?(assumption is not true)?", "");
        return reason.isBlank()
                ? "of a condition in "
                        + ((Element) skip.getParentNode())
                                .getAttribute("classname")
                                .replaceFirst(".*\\.", "")
                : reason;
    }
}

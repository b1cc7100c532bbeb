package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell launchers in a checkout of their own, with scripts for Java and Maven that note how they were started. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = Launcher.NO_SHELL)
class LaunchersTest {
    private static final List<String> TOOLS = List.of(
            "sh", "cat", "dirname", "env", "find", "head", "mkdir", "mv", "readlink", "rm", "sed", "sleep", "touch");

    @TempDir
    Path temporary;

    private Path dir;
    private Path archive;
    private final Map<String, String> environment = new HashMap<>();

    /** What was started, as in "new runs", and what was said. */
    private record Run(int status, List<String> started, String out, String err) {}

    @BeforeEach
    void checkOut() throws IOException {
        dir = temporary.toRealPath().resolve("with spaces");
        for (String folder : List.of("bin", "kit/examples", "kit/g2kit-app/src/main", "kit/g2kit-app/src/build")) {
            Files.createDirectories(dir.resolve(folder));
        }
        Files.createFile(dir.resolve("kit/pom.xml"));
        Files.createFile(dir.resolve("kit/g2kit-app/pom.xml"));
        Files.createSymbolicLink(dir.resolve("kit/g2kit-app/src/dist"), Launcher.ROOT.resolve("g2kit-app/src/dist"));
        Files.copy(Launcher.G2, dir.resolve("kit/g2"), StandardCopyOption.COPY_ATTRIBUTES);
        for (String tool : TOOLS) {
            Files.createSymbolicLink(
                    dir.resolve("bin/" + tool), Launcher.find(tool).orElseThrow());
        }
        archive = dir.resolve("kit/g2kit-app/target/g2kit.jsa");
        environment.putAll(Map.of("PATH", dir.resolve("bin").toString(), "HOME", dir.toString()));
        maven(jdk("mavens", "21.0.1"), "21.0.1");
    }

    private void script(String name, String body) throws IOException {
        Path file = dir.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Path jdk(String name, String version) throws IOException {
        script(name + "/bin/java", """
                case $* in
                  *showSettings*)
                    echo "NAME is asked" >>"$HOME/log"
                    printf '    java.home = %s\\n    java.version = VERSION\\n' "$HOME/NAME" >&2 ;;
                  *" -version") [ ! -f "$HOME/lacks-shenandoah" ] ;;
                  *WarmUp)
                    echo "NAME warms up" >>"$HOME/log"
                    [ ! -f "$HOME/cannot-archive" ] && echo NAME >"${2#*=}" ;;
                  *)
                    echo "NAME runs" >>"$HOME/log"
                    printf '%s\\n' "LC_ALL=$LC_ALL" "$@" ;;
                esac
                """.replace("NAME", name).replace("VERSION", version));
        Files.writeString(
                dir.resolve(name + "/release"), "JAVA_VERSION=\"" + version + "\"\nJAVA_VERSION_DATE=\"2001-01-01\"\n");
        return dir.resolve(name);
    }

    private void maven(Path jdk, String version) throws IOException {
        script("bin/mvn", """
                case $* in
                  *package)
                    echo "mvn builds" >>"$HOME/log"
                    mkdir -p g2kit-app/target && touch g2kit-app/target/g2kit.jar ;;
                  *)
                    echo "mvn is asked" >>"$HOME/log"
                    echo 'Java version: %s, vendor: Some, Inc., runtime: %s' ;;
                esac
                """.formatted(version, jdk));
    }

    private void onPath(Path jdk) throws IOException {
        Files.deleteIfExists(dir.resolve("bin/java"));
        Files.createSymbolicLink(dir.resolve("bin/java"), dir.resolve("bin").relativize(jdk.resolve("bin/java")));
    }

    private Run g2(String... args) throws IOException, InterruptedException {
        Files.writeString(dir.resolve("log"), "");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(dir.resolve("kit/g2").toString()), Stream.of(args))
                                .toList())
                .redirectError(dir.resolve("err").toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(
                process.waitFor(), Files.readAllLines(dir.resolve("log")), out, Files.readString(dir.resolve("err")));
    }

    private void assertRefused(String... words) throws Exception {
        Run run = g2();
        assertThat(run.status()).isOne();
        assertThat(run.err()).hasLineCount(1).contains(words);
        assertThat(run.started()).allMatch(line -> line.endsWith("is asked"));
    }

    /** The second run is the one that has to be fast. */
    private void assertSettlesOn(String jdk) throws Exception {
        assertThat(g2().started()).endsWith(jdk + " warms up", jdk + " runs");
        assertThat(g2().started()).containsExactly(jdk + " runs");
    }

    private static void age(Path file, Duration by) throws IOException {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(by)));
    }

    @Test
    void liveSoundGetsItsOptionsUnlessJavaOrTheUserWantsOthers() throws Exception {
        assertThat(g2().out()).contains("live.options").doesNotContain("SerialGC");
        assertThat(g2("--virtual", "daemon", "--sound").out()).contains("live.options");
        assertThat(g2("--virtual", "daemon").out()).doesNotContain("live.options");
        environment.put("G2KIT_JAVA_OPTS", "-Xmx1g");
        assertThat(g2("Pad.pch2").out()).contains("live.options");
        environment.put("G2KIT_JAVA_OPTS", "-XX:-UseSerialGC -XX:+UseG1GC");
        assertThat(g2().out()).doesNotContain("live.options");
        environment.remove("G2KIT_JAVA_OPTS");
        Files.createFile(dir.resolve("lacks-shenandoah"));
        assertThat(g2().out()).contains("SerialGC", "+TieredCompilation").doesNotContain("live.options");
    }

    @ParameterizedTest
    @ValueSource(strings = {"17", "17.0.15", "26-ea"})
    void itBuildsOnceAndThenStartsOneJvm(String version) throws Exception {
        onPath(jdk("new", version));
        assertThat(g2().started()).containsExactly("mvn builds", "new warms up", "new runs");
        Run run = g2("show", "a  b*.pch2", "");
        assertThat(run.started()).containsExactly("new runs");
        assertThat(run.out()).contains("-XX:SharedArchiveFile=" + archive).endsWith("g2kit.jar\nshow\na  b*.pch2\n\n");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void applesStubGivesWayToMavensJdkAlsoAfterThatHasMoved() throws Exception {
        script("bin/java", "echo 'stub is asked' >>\"$HOME/log\"; echo 'Unable to locate a Java Runtime.' >&2; exit 1");
        assertSettlesOn("mavens");
        Files.delete(dir.resolve("mavens/bin/java"));
        maven(jdk("upgraded", "25"), "25");
        assertSettlesOn("upgraded");
    }

    @Test
    void aShimIsAskedOnceWhatItStandsFor() throws Exception {
        script("bin/java", "exec '" + jdk("managed", "21") + "/bin/java' \"$@\"");
        assertSettlesOn("managed");
    }

    @Test
    void anOldJavaOnThePathOrNoneGivesWayToMavens() throws Exception {
        assertSettlesOn("mavens");
        onPath(jdk("old", "11.0.2"));
        assertThat(g2().started()).containsExactly("mvn is asked", "mavens runs");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_392,8,true", "1.8.0_392,8,false", "11.0.2,11,true", "16,16,false"})
    void aJavaThatIsTooOldGetsASentence(String version, int major, boolean hasReleaseFile) throws Exception {
        Path old = jdk("old", version);
        if (!hasReleaseFile) {
            Files.delete(old.resolve("release"));
        }
        environment.put("JAVA_HOME", old.toString());
        assertRefused("needs Java 17", "old/bin/java is Java " + major + ".", "JAVA_HOME");
        environment.remove("JAVA_HOME");
        onPath(old);
        maven(old, version);
        assertRefused("needs Java 17", "old/bin/java is Java " + major + ".");
    }

    @Test
    void noJavaAtAllGetsASentence() throws Exception {
        script("bin/mvn", "echo 'The JAVA_HOME environment variable is not defined correctly' >&2; exit 1");
        assertRefused("there is no Java");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStaleOrQuotedJavaHomeGetsASentence(boolean built) throws Exception {
        onPath(jdk("new", "17"));
        if (built) {
            assertSettlesOn("new");
        }
        environment.put("JAVA_HOME", dir.resolve("gone").toString());
        assertRefused("JAVA_HOME is " + dir.resolve("gone"), "unset it");
        environment.put("JAVA_HOME", "\"" + dir.resolve("new") + "\"");
        assertRefused("quotation marks");
    }

    @Test
    void anArchiveIsMadeAgainWhenItIsEmptyOrNotForThisJavaOrJar() throws Exception {
        Path other = jdk("other", "17.0.1");
        onPath(jdk("new", "17.0.1"));
        assertSettlesOn("new");
        Files.writeString(archive, "");
        assertSettlesOn("new");
        environment.put("JAVA_HOME", other.toString());
        assertSettlesOn("other");
        assertThat(archive).hasContent("other");
        // An upgrade leaves Java in its place, with the old times of its package.
        age(jdk("other", "17.0.2").resolve("bin/java"), Duration.ofDays(9));
        assertSettlesOn("other");
        age(archive.resolveSibling("g2kit.jar"), Duration.ofMinutes(-1));
        assertSettlesOn("other");
    }

    @Test
    void anArchiveThatCannotBeMadeIsTriedAgainLaterButNotOnEachRun() throws Exception {
        Path obstacle = Files.createFile(dir.resolve("cannot-archive"));
        assertSettlesOn("mavens");
        assertThat(g2().out()).doesNotContain("SharedArchiveFile");
        Files.delete(obstacle);
        age(archive.resolveSibling("g2kit.jsa.failed"), Duration.ofHours(2));
        assertSettlesOn("mavens");
        assertThat(archive).hasContent("mavens");
    }

    @Test
    void withoutSharingThereIsNoWarmUp() throws Exception {
        environment.put("G2KIT_JAVA_OPTS", "-Xmx1g -Xshare:off");
        assertThat(g2().started()).endsWith("mvn builds", "mavens runs");
    }

    @ParameterizedTest
    @CsvSource({
        "echo UTF-8,''",
        "echo ISO-8859-1,''",
        "echo ANSI_X3.4-1968,C.UTF-8",
        "echo 'Cannot set LC_ALL to default locale' >&2; echo UTF-8,C.UTF-8",
        "[ \"$LC_ALL\" = en_US.UTF-8 ] && echo UTF-8 || echo US-ASCII,en_US.UTF-8",
        "exit 127,C.UTF-8"
    })
    void onlyALocaleThatDoesNotWorkIsReplaced(String locale, String chosen) throws Exception {
        script("bin/locale", locale);
        assertThat(g2().out()).startsWith("LC_ALL=" + chosen + "\n");
    }

    /** JUnit warns of each link that leads out of its folder. */
    @AfterEach
    void removeLinks() throws IOException {
        try (Stream<Path> all = Files.walk(temporary)) {
            for (Path link : all.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }
}

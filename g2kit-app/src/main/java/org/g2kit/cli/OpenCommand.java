package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.g2kit.audio.live.JavaSound;
import org.g2kit.client.Session;
import org.g2kit.collection.PatchPath;
import org.g2kit.collection.PatchReader;
import org.g2kit.editor.Editor;
import org.g2kit.editor.Setup;
import org.g2kit.editor.http.Addresses;
import org.g2kit.editor.synth.SynthSources;
import org.g2kit.link.Connector;
import org.g2kit.link.Usb;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Open the editor in your browser, on the attached G2 or else on the virtual one.")
final class OpenCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "Up to four patches, or one performance. A path that 'g2 find' prints will do. The voices of a DX7 file are listed.")
    List<String> paths = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on. Without it, any that is free.")
    int port;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description =
                    "Let other devices in, at this address of this computer, or with 0.0.0.0 at all. They need a printed URL.")
    String listen = "127.0.0.1";

    @Option(names = "--no-browser", description = "Only print the URL.")
    boolean noBrowser;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        if (port < 0 || port > 65535 || g2.midi != null) {
            throw new UsageException("A port goes from 1 to 65535, and the editor does not work over MIDI.");
        }
        g2.usb();
        List<Path> files = new ArrayList<>();
        for (String given : paths) {
            PatchPath path = PatchPath.parse(given);
            if (path.isStream()) {
                throw new UsageException(
                        "The editor opens files, not standard input. 'g2 put A -' sends that to a slot.");
            }
            // The editor reads it again, and shows its warnings.
            PatchReader.ofFiles(PatchReader.Wanted.BOTH).atMostOne(path, unused -> {}, dx7 -> {});
            files.add(Path.of(path.toString()));
        }
        UnaryOperator<Connector> recording = g2.recording();
        Optional<Editor> editor = Editor.start(new Setup(
                g2.home(),
                new SynthSources(
                        () -> g2.virtual == null ? attached() : Map.of(),
                        g2::virtualG2,
                        recording,
                        g2.virtual != null ? -1 : Objects.requireNonNullElse(g2.device, 0),
                        Duration.ofSeconds(1),
                        Session.PATIENCE),
                new JavaSound(),
                listen,
                port));
        if (editor.isEmpty() && (g2.virtual != null || g2.device != null) && !files.isEmpty()) {
            throw new IOException(
                    "An editor is already running, and it may be on another synth. Open the files there, or leave out --virtual and --device.");
        } else if (editor.isEmpty()) {
            String url = Editor.handOver(g2.home(), files);
            terminal.result(url);
            browse(url, terminal);
            terminal.message("The editor was already running, at that address.");
            return 0;
        }
        g2.cleanup.add(editor.get()).open(files);
        g2.cleanup.signalIsSuccess();
        String url = editor.get().url();
        Addresses.urls(listen, url).forEach(terminal::result);
        terminal.message("The editor runs until you choose Quit in its File menu, or press Ctrl-C here.");
        browse(url, terminal);
        if (InstalledApp.isStartedByIcon(terminal)) {
            InstalledApp.follow(new DockEvents(
                    editor.get()::open,
                    () -> browse(url, terminal),
                    report(terminal),
                    Executors.newSingleThreadExecutor(),
                    System::nanoTime));
        }
        editor.get().awaitQuit();
        return 0;
    }

    private static Map<String, Connector> attached() throws IOException {
        Map<String, Connector> found = new LinkedHashMap<>();
        Usb.g2s()
                .forEach(device -> found.put(
                        "G2 on USB bus " + device.bus() + ", port " + device.port(),
                        Usb.at(device.bus(), device.address())));
        return found;
    }

    private void browse(String url, Terminal terminal) {
        if (!noBrowser) {
            Browser.show(url, report(terminal));
        }
    }

    /** For trouble that does not end the editor. */
    private static Consumer<String> report(Terminal terminal) {
        return text -> {
            terminal.message(text);
            if (InstalledApp.isStartedByIcon(terminal)) {
                InstalledApp.alert(text);
            }
        };
    }
}

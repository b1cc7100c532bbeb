package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.g2kit.audio.Rendering;
import org.g2kit.audio.Score;
import org.g2kit.audio.SongFile;
import org.g2kit.audio.live.DeviceChoice;
import org.g2kit.audio.live.JavaSound;
import org.g2kit.audio.live.Player;
import org.g2kit.audio.live.Rehearsal;
import org.g2kit.audio.live.SoundDevices;
import org.g2kit.collection.Item;
import org.g2kit.edit.Words;
import org.g2kit.engine.Engine;
import org.g2kit.engine.LiveEngine;
import org.g2kit.model.Variation;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Play a patch or performance on this computer's speakers, on a model of the G2.",
        customSynopsis = {"g2 play [OPTIONS] FILE", "       g2 play --list"})
final class PlayCommand extends Subcommand {
    private static final Duration REHEARSAL = Duration.ofSeconds(2);
    private static final double QUIET = 1e-4;

    /** The sound is over once it has been quiet for so many seconds. */
    private static final double SILENCE = 1.5;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A MIDI keyboard plays it until Ctrl-C. Without one, a short phrase does.")
    @Nullable
    String path;

    @Option(names = "--play", paramLabel = "SONG.mid", description = "Play a MIDI file, and end with it.")
    @Nullable
    Path song;

    @Option(names = "--live", description = "Play no phrase, and go on until Ctrl-C, also after a song.")
    boolean isLive;

    @Option(names = "--seconds", paramLabel = "S", description = "Stop after so long.")
    @Nullable
    Double seconds;

    @Option(names = "--variation", paramLabel = "N", description = "From 1 to 8. Default: the patch's own.")
    @Nullable
    Integer variation;

    @Option(
            names = "--volume",
            paramLabel = "DB",
            description = "From " + Player.LOWEST_VOLUME + " to " + Player.HIGHEST_VOLUME + ". Default: "
                    + Player.USUAL_VOLUME + ".")
    int volume = Player.USUAL_VOLUME;

    @Option(
            names = "--output",
            paramLabel = "NAME",
            description = "The sound card, by a part of its name. Default: the editor's.")
    @Nullable
    String output;

    @Option(
            names = "--input",
            paramLabel = "NAME",
            description = "Feed In 1 and 2 from this audio input, until Ctrl-C.")
    @Nullable
    String input;

    @Option(
            names = "--buffer",
            paramLabel = "FRAMES",
            description = "Smaller answers sooner, and larger breaks up less. Default: the editor's.")
    @Nullable
    Integer buffer;

    @Option(names = "--list", description = "List the sound cards and the MIDI inputs.")
    boolean lists;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        SoundDevices devices = new JavaSound();
        if (lists == (path != null)) {
            throw new UsageException("Give a patch or a performance, or else --list.");
        } else if (path == null) {
            list(devices, terminal);
            return 0;
        }
        RenderCommand.checkRange("--variation", variation, 1, 8);
        RenderCommand.checkRange("--volume", volume, Player.LOWEST_VOLUME, Player.HIGHEST_VOLUME);
        RenderCommand.checkRange("--buffer", buffer, DeviceChoice.SMALLEST_BUFFER, DeviceChoice.LARGEST_BUFFER);
        RenderCommand.checkTime("--seconds", seconds);
        Item.Sound item = g2.inputs().one(path);
        Consumer<String> remarks = remark -> g2.inputs().say(item.path(), List.of(remark));
        Path file = song;
        Score played = file == null
                ? null
                : Problems.with(file, () -> SongFile.read(file, remark -> terminal.message(file + ": " + remark)));
        String card = output == null ? null : named(devices.outputs(), output, "output");
        String source = input == null ? null : named(devices.inputs(), input, "input");
        Speakers speakers = g2.cleanup.add(new Speakers(
                g2,
                saved -> new DeviceChoice(
                        card == null ? saved.output() : card,
                        source,
                        saved.rate(),
                        buffer == null ? saved.buffer() : buffer)));

        Engine.Builder builder = Engine.builder(item.document());
        Engine engine = (variation == null ? builder : builder.variation(Variation.button(variation))).build();
        engine.warnings().forEach(remarks);
        boolean hasPlayer = input != null
                || devices.midiPorts().stream()
                        .anyMatch(port -> port.fromSynth().isPresent());
        boolean goesOn = isLive || (played == null && hasPlayer);
        Score score = played != null ? played : goesOn ? Score.chord(List.of(), 1, 0) : Score.phrase();
        score.play(engine, item.document(), remarks);
        Rehearsal.run(item.document(), REHEARSAL);
        return play(g2, speakers, new LiveEngine(engine), goesOn ? Double.POSITIVE_INFINITY : score.seconds());
    }

    private int play(G2 g2, Speakers speakers, LiveEngine engine, double length) throws IOException {
        Player player = speakers.player;
        player.setVolume(volume, false);
        Player.Status opened =
                player.play(engine, (channel, event) -> engine.play(event)).join();
        if (opened.rate() == 0 || (input != null && !opened.problems().isEmpty())) {
            throw new IOException(String.join(" ", opened.problems())
                    + " 'g2 play --list' lists the devices, and 'g2 render' needs none.");
        }
        g2.cleanup.signalIsSuccess();
        g2.terminal.message("Playing at " + opened.rate() + " Hz, with a buffer of " + opened.buffer()
                + " frames. Ctrl-C stops it.");
        speakers.watch(engine);
        if (!awaitEnd(player, length)) {
            g2.terminal.message(
                    Double.isInfinite(length)
                            ? "It was silent. Perhaps no note came: 'g2 play --list' lists the MIDI inputs."
                            : "It was silent. 'g2 render' says the likely reason.");
        }
        if (player.status().dropOuts() > 0) {
            g2.terminal.message("The sound broke up "
                    + Words.count(player.status().dropOuts(), "time") + ". A larger --buffer may help.");
        }
        return speakers.hadTrouble() ? 1 : 0;
    }

    /** Returns whether anything was heard. */
    private boolean awaitEnd(Player player, double length) {
        long start = System.nanoTime();
        double quiet = QUIET * Math.pow(10, volume / 20.0);
        double heardAt = -1;
        for (double now = 0;
                seconds != null
                        ? now < seconds
                        : now < Math.min(length + Rendering.LONGEST_TAIL, Math.max(length, heardAt) + SILENCE);
                now = (System.nanoTime() - start) * 1e-9) {
            LockSupport.parkNanos(20_000_000);
            heardAt = player.takeMeter().peak() > quiet ? now : heardAt;
        }
        return heardAt >= 0;
    }

    private static void list(SoundDevices devices, Terminal terminal) {
        List<String> lines = new ArrayList<>();
        devices.outputs().forEach(name -> lines.add("Output  " + name));
        devices.inputs().forEach(name -> lines.add("Input   " + name));
        devices.midiPorts().stream()
                .filter(port -> port.fromSynth().isPresent())
                .forEach(port -> lines.add("MIDI    " + port.name()));
        lines.forEach(terminal::result);
        if (lines.isEmpty()) {
            terminal.message("This computer has no sound card and no MIDI input.");
        }
    }

    private static String named(List<String> names, String part, String direction) throws IOException {
        List<String> found = names.contains(part)
                ? List.of(part)
                : names.stream()
                        .filter(name -> name.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT)))
                        .toList();
        if (found.size() != 1) {
            throw new IOException((found.isEmpty()
                            ? "No sound " + direction + " matches '"
                            : "Several sound " + direction + "s match '")
                    + part + "'. 'g2 play --list' lists them.");
        }
        return found.get(0);
    }
}

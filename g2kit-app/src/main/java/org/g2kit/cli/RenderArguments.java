package org.g2kit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a plain line of {@code g2 render}. Starting picocli takes as long as rendering five seconds of a full chord. */
final class RenderArguments {
    private final RenderCommand command = new RenderCommand();
    private final List<String> paths = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();

    private RenderArguments() {}

    /** Empty if the line has anything unusual or wrong in it, which picocli then takes or explains. */
    static Optional<RenderCommand> parse(List<String> words, G2 g2) {
        RenderArguments line = new RenderArguments();
        try {
            for (Iterator<String> next = words.iterator(); next.hasNext(); ) {
                if (!line.take(next.next(), next)) {
                    return Optional.empty();
                }
            }
        } catch (IllegalArgumentException notANumberOrPath) {
            return Optional.empty();
        }
        if (line.paths.isEmpty()) {
            return Optional.empty();
        }
        g2.force = line.seen.contains("--force");
        line.command.paths = line.paths;
        return Optional.of(line.command);
    }

    private boolean take(String word, Iterator<String> next) {
        if (!word.startsWith("-")) {
            return paths.add(word);
        } else if (word.equals("--force")) {
            return seen.add(word);
        }
        int equals = word.indexOf('=');
        String value = equals >= 0 ? word.substring(equals + 1) : next.hasNext() ? next.next() : "";
        return !value.isEmpty() && !value.startsWith("-") && set(equals >= 0 ? word.substring(0, equals) : word, value);
    }

    private boolean set(String option, String value) {
        switch (option) {
            case "--note" -> command.notes.add(value);
            case "--probe" -> command.probes.add(value);
            case "--hold" -> command.hold = Double.valueOf(value);
            case "--seconds" -> command.seconds = Double.valueOf(value);
            case "--velocity" -> command.velocity = Integer.valueOf(value);
            case "--variation" -> command.variation = Integer.valueOf(value);
            case "--rate" -> command.rate = Integer.valueOf(value);
            case "--seed" -> command.seed = Long.parseLong(value);
            case "--play" -> command.song = Path.of(value);
            case "--input" -> command.input = Path.of(value);
            default -> {
                return false;
            }
        }
        return seen.add(option) || option.equals("--note") || option.equals("--probe");
    }
}

package org.g2kit.audio.live;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.g2kit.format.TextFiles;
import org.g2kit.format.WholeFile;
import org.g2kit.support.BadInput;
import org.g2kit.support.Home;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/**
 * What the user has chosen about sound, as the file {@code sound.json} in the data folder keeps it.
 *
 * @param volume in decibels above what {@code g2 render} writes
 * @param midiOff the names of the MIDI inputs that are left to other programs
 * @param midiByChannel whether MIDI plays the slots by their channels, and not the one on show
 * @param keysPlay whether the computer's keys play; null until the user has chosen
 * @param hasPlayed whether a note has ever been played, before which the editor makes no sound
 */
public record SoundSettings(
        DeviceChoice devices,
        int volume,
        boolean muted,
        Set<String> midiOff,
        boolean midiByChannel,
        @Nullable Boolean keysPlay,
        boolean hasPlayed) {
    public static final SoundSettings FIRST =
            new SoundSettings(DeviceChoice.USUAL, Player.USUAL_VOLUME, false, Set.of(), false, null, false);

    private static final int VERSION = 1;

    public SoundSettings {
        if (volume < Player.LOWEST_VOLUME || volume > Player.HIGHEST_VOLUME) {
            throw new BadInput(
                    "The volume goes from " + Player.LOWEST_VOLUME + " to " + Player.HIGHEST_VOLUME + " dB.");
        }
        midiOff = Set.copyOf(midiOff);
    }

    public SoundSettings withDevices(DeviceChoice choice) {
        return new SoundSettings(choice, volume, muted, midiOff, midiByChannel, keysPlay, hasPlayed);
    }

    public SoundSettings withVolume(int decibels, boolean isMuted) {
        return new SoundSettings(devices, decibels, isMuted, midiOff, midiByChannel, keysPlay, hasPlayed);
    }

    public SoundSettings withMidi(Set<String> off, boolean byChannel) {
        return new SoundSettings(devices, volume, muted, off, byChannel, keysPlay, hasPlayed);
    }

    public SoundSettings withKeysPlay(boolean on) {
        return new SoundSettings(devices, volume, muted, midiOff, midiByChannel, on, hasPlayed);
    }

    public SoundSettings played() {
        return new SoundSettings(devices, volume, muted, midiOff, midiByChannel, keysPlay, true);
    }

    /** A file that cannot be used gives a sentence, and the settings of a first run. */
    public static SoundSettings read(Home home, Consumer<String> notices) {
        Path file = home.sound();
        try {
            return Files.exists(file)
                    ? of(Json.parse(TextFiles.read(file, 1)).orElseThrow(() -> new BadInput("It is not JSON.")))
                    : FIRST;
        } catch (IOException | BadInput e) {
            notices.accept(file + ": " + Problems.cause(e) + " The usual sound settings are used.");
            return FIRST;
        }
    }

    private static SoundSettings of(JsonNode json) {
        if (!json.path("version").isInt() || json.path("version").intValue() != VERSION) {
            throw new BadInput("It is not of version " + VERSION + ".");
        }
        Set<String> off = new HashSet<>();
        for (JsonNode name : member(json, "midiOff", JsonNode::isArray)) {
            if (!name.isTextual()) {
                throw new BadInput("Its 'midiOff' is not a list of names.");
            }
            off.add(name.textValue());
        }
        JsonNode keysPlay = member(json, "keysPlay", JsonNode::isBoolean);
        return new SoundSettings(
                new DeviceChoice(
                        member(json, "output", JsonNode::isTextual).asText(""),
                        member(json, "input", JsonNode::isTextual).textValue(),
                        member(json, "rate", JsonNode::isInt).asInt(0),
                        member(json, "buffer", JsonNode::isInt).asInt(0)),
                member(json, "volume", JsonNode::isInt).asInt(Player.USUAL_VOLUME),
                member(json, "muted", JsonNode::isBoolean).asBoolean(false),
                off,
                member(json, "midiByChannel", JsonNode::isBoolean).asBoolean(false),
                keysPlay.isBoolean() ? keysPlay.booleanValue() : null,
                member(json, "hasPlayed", JsonNode::isBoolean).asBoolean(false));
    }

    /** It may be missing, but not of another type. */
    private static JsonNode member(JsonNode json, String key, Predicate<JsonNode> isRight) {
        if (json.has(key) && !isRight.test(json.get(key))) {
            throw new BadInput("Its '" + key + "' is of the wrong type.");
        }
        return json.path(key);
    }

    public void write(Home home) throws IOException {
        String text = Json.text(Json.object(
                "version",
                VERSION,
                "output",
                devices.output(),
                "input",
                devices.input(),
                "rate",
                devices.rate(),
                "buffer",
                devices.buffer(),
                "volume",
                volume,
                "muted",
                muted,
                "midiOff",
                new TreeSet<>(midiOff),
                "midiByChannel",
                midiByChannel,
                "keysPlay",
                keysPlay,
                "hasPlayed",
                hasPlayed));
        Files.createDirectories(home.folder());
        WholeFile.write(home.sound(), (text + "\n").getBytes(StandardCharsets.UTF_8), true);
    }
}

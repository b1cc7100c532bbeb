package org.g2kit.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.g2kit.client.Session;
import org.g2kit.device.DspLoad;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.Words;
import org.g2kit.model.Area;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.support.Json;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Show what is in the synth.")
final class StatusCommand extends Subcommand {
    @Option(names = "--json", description = "Print it as JSON.")
    boolean json;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        Session session = g2.session();
        SynthSettings synth = session.readSettings();
        Performance outline = session.readOutline();
        PerformanceSettings settings = outline.settings();
        List<Integer> voices = session.readVoices();
        String mode = synth.isOn(Setting.PERFORMANCE_MODE) ? "performance" : "patch";
        List<String> lines = new ArrayList<>(List.of(
                "'" + synth.name() + "' is " + DoctorCommand.identity(session) + ".",
                "In " + mode + " mode: '" + outline.name() + "', " + Listing.clock(settings)
                        + (synth.isOn(Setting.MEMORY_PROTECT) ? ", memory protected" : "")));
        List<Object> slots = new ArrayList<>();
        for (Slot slot : Slot.ALL) {
            Map<String, Object> loads = new LinkedHashMap<>();
            StringBuilder line = new StringBuilder(String.format(
                    Locale.ROOT,
                    "%s  %-16s  %s, %s",
                    slot,
                    outline.patch(slot).name(),
                    Listing.slot(settings, slot),
                    Words.count(voices.get(slot.ordinal()), "voice")));
            for (Area area : session.isVirtual() ? List.<Area>of() : Area.PATCHABLE) {
                DspLoad load = session.readLoad(slot, area);
                loads.put(
                        area == Area.FX ? "fx" : "voice",
                        Map.of(
                                "cycles",
                                Math.round(load.cyclesPercent() * 10) / 10.0,
                                "memory",
                                Math.round(load.memoryPercent() * 10) / 10.0));
                line.append(
                        load.isZero()
                                ? ""
                                : String.format(
                                        Locale.ROOT,
                                        "; %s %.1f%% cycles, %.1f%% memory",
                                        area.title(),
                                        load.cyclesPercent(),
                                        load.memoryPercent()));
            }
            lines.add(line.toString());
            SlotSettings own = settings.slot(slot);
            slots.add(
                    json
                            ? Json.object(
                                    "slot",
                                    slot,
                                    "name",
                                    outline.patch(slot).name(),
                                    "enabled",
                                    own.enabled(),
                                    "keyboard",
                                    own.keyboard(),
                                    "voices",
                                    voices.get(slot.ordinal()),
                                    "load",
                                    loads.isEmpty() ? null : loads)
                            : "");
        }
        if (json) {
            terminal.result(Json.text(Json.object(
                    "name",
                    synth.name(),
                    "model",
                    session.info().model().orElse(""),
                    "os",
                    session.info().osVersion(),
                    "virtual",
                    session.isVirtual(),
                    "mode",
                    mode,
                    "memoryProtect",
                    synth.isOn(Setting.MEMORY_PROTECT),
                    "performance",
                    outline.name(),
                    "focus",
                    settings.focus(),
                    "tempo",
                    settings.tempo(),
                    "clockRunning",
                    settings.clockRunning(),
                    "slots",
                    slots)));
        } else {
            lines.forEach(terminal::result);
        }
        return 0;
    }
}

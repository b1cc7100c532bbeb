package org.g2kit.engine.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.g2kit.catalog.ModuleType;
import org.g2kit.engine.unit.Param;
import org.g2kit.model.Morph;

/** The patch settings of the active variation. They are dials like any other, so controllers reach them. */
final class Settings {
    private final Map<String, Param> params = new HashMap<>();

    final Param[] morphDials = numbered("Morph Dial");
    final Param[] morphSources = numbered("Morph Source");
    final Param volume = named("Volume Level");
    final Param isAudible = named("Volume Active");
    final Param glideMode = named("Glide Mode");
    final Param glideTime = named("Glide Time");
    final Param bends = named("Bend On");
    final Param bendRange = named("Bend Range");
    final Param vibratoSource = named("Vibrato Source");
    final Param vibratoDepth = named("Vibrato Depth");
    final Param vibratoRate = named("Vibrato Rate");
    final Param arpeggiates = named("Arpeggiator On");
    final Param arpeggioRate = named("Arpeggiator Rate");
    final Param arpeggioDirection = named("Arpeggiator Direction");
    final Param arpeggioOctaves = named("Arpeggiator Octaves");
    final Param sustains = named("Misc SustainPedal");
    private final Param octaveShift = named("Misc OctaveShift");

    private Param named(String name) {
        return params.computeIfAbsent(name, any -> new Param(0));
    }

    private Param[] numbered(String prefix) {
        Param[] found = new Param[Morph.GROUPS];
        for (int group = 0; group < found.length; group++) {
            found[group] = named(prefix + (group + 1));
        }
        return found;
    }

    List<Param> paramsOf(ModuleType setting) {
        return setting.params().stream()
                .map(param -> named(setting.name() + " " + param.name()))
                .toList();
    }

    /** In semitones. */
    int shift() {
        return 12 * (octaveShift.option() - 2);
    }
}

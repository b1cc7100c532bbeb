package org.g2kit.engine.modules;

import java.util.List;
import org.g2kit.engine.modules.delay.DelayPage;
import org.g2kit.engine.modules.env.EnvPage;
import org.g2kit.engine.modules.filter.FilterPage;
import org.g2kit.engine.modules.fx.FxPage;
import org.g2kit.engine.modules.inout.InOutPage;
import org.g2kit.engine.modules.level.LevelPage;
import org.g2kit.engine.modules.lfo.LfoPage;
import org.g2kit.engine.modules.logic.LogicPage;
import org.g2kit.engine.modules.midi.MidiPage;
import org.g2kit.engine.modules.mixer.MixerPage;
import org.g2kit.engine.modules.note.NotePage;
import org.g2kit.engine.modules.osc.OscPage;
import org.g2kit.engine.modules.rnd.RndPage;
import org.g2kit.engine.modules.seq.SeqPage;
import org.g2kit.engine.modules.shaper.ShaperPage;
import org.g2kit.engine.modules.switches.SwitchPage;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Unit;

/** Finds the code for a type of module. */
public final class Units {
    private Units() {}

    /** The first has the module's lights. Only the envelopes and DXRouter have more than one. */
    public static List<Unit> of(Instance module) {
        return switch (module.type().page()) {
            case "In/Out", "Test" -> List.of(InOutPage.unit(module));
            case "Note" -> List.of(NotePage.unit(module));
            case "Osc" -> OscPage.units(module);
            case "LFO" -> List.of(LfoPage.unit(module));
            case "Rnd" -> List.of(RndPage.unit(module));
            case "Env" -> EnvPage.units(module);
            case "Filter" -> List.of(FilterPage.unit(module));
            case "FX" -> List.of(FxPage.unit(module));
            case "Delay" -> List.of(DelayPage.unit(module));
            case "Shaper" -> List.of(ShaperPage.unit(module));
            case "Level" -> List.of(LevelPage.unit(module));
            case "Mixer" -> List.of(MixerPage.unit(module));
            case "Switch" -> List.of(SwitchPage.unit(module));
            case "Logic" -> List.of(LogicPage.unit(module));
            case "Seq" -> List.of(SeqPage.unit(module));
            case "MIDI" -> List.of(MidiPage.unit(module));
            default -> throw module.hasNoCode();
        };
    }
}

package org.g2kit.client;

import java.util.Optional;
import java.util.OptionalInt;
import org.g2kit.device.DspLoad;
import org.g2kit.model.Area;
import org.g2kit.model.ParamRef;

/**
 * What the synth says about a slot beside its patch.
 *
 * @param voices how many it was given; 0 if the slot is off
 * @param page the parameter page on the panel, from 0
 */
public record SlotStatus(
        int voices,
        DspLoad voiceLoad,
        DspLoad fxLoad,
        int page,
        Optional<ParamRef> selectedParam,
        OptionalInt lastController) {
    static final SlotStatus UNKNOWN = new SlotStatus(
            0, DspLoad.none(Area.VOICE), DspLoad.none(Area.FX), 0, Optional.empty(), OptionalInt.empty());

    SlotStatus withVoices(int count) {
        return new SlotStatus(count, voiceLoad, fxLoad, page, selectedParam, lastController);
    }

    SlotStatus withLoad(DspLoad load) {
        boolean voice = load.area() == Area.VOICE;
        return new SlotStatus(
                voices, voice ? load : voiceLoad, voice ? fxLoad : load, page, selectedParam, lastController);
    }

    SlotStatus withPage(int shown) {
        return new SlotStatus(voices, voiceLoad, fxLoad, shown, selectedParam, lastController);
    }

    SlotStatus withSelected(ParamRef param) {
        return new SlotStatus(voices, voiceLoad, fxLoad, page, Optional.of(param), lastController);
    }

    SlotStatus withController(int cc) {
        return new SlotStatus(voices, voiceLoad, fxLoad, page, selectedParam, OptionalInt.of(cc));
    }
}

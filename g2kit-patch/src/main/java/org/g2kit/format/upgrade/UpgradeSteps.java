package org.g2kit.format.upgrade;

import java.util.stream.IntStream;
import org.g2kit.catalog.ModuleType;
import org.g2kit.model.Morph;

/** What changed from each file version to the next. The numbers that end a line are module type ids. */
final class UpgradeSteps {
    private static final int MORPH_SETTINGS = 1;
    private static final int VOLUME_SETTINGS = 2;
    private static final int VIBRATO_SETTINGS = 5;

    private UpgradeSteps() {}

    static OldPatch run(OldPatch patch) {
        patch.to(13, UpgradeSteps::to13);
        patch.to(14, UpgradeSteps::to14);
        patch.to(15, UpgradeSteps::to15);
        patch.to(16, UpgradeSteps::to16);
        patch.to(17, UpgradeSteps::to17);
        patch.to(18, UpgradeSteps::to18);
        patch.to(19, UpgradeSteps::to19);
        patch.to(20, UpgradeSteps::to20);
        patch.to(21, UpgradeSteps::to21);
        patch.to(22, UpgradeSteps::to22);
        patch.to(23, UpgradeSteps::to23);
        return patch;
    }

    private static void to13(OldPatch patch) {
        patch.each(m -> m.drop(0), 88);
        patch.setting(VIBRATO_SETTINGS).insert(2, 64);
    }

    private static void to14(OldPatch patch) {
        patch.each(m -> m.insert(2, 0), 3, 4);
        patch.each(m -> m.drop(9, 1, 0).insert(8, 0).insert(9, 0).insert(10, 0), 102);
        patch.each(m -> m.insert(9, 0), 123);
        patch.each(m -> m.insert(3, 1), 195);
    }

    /** Every mute switch became an on switch. */
    private static void to15(OldPatch patch) {
        patch.setting(VOLUME_SETTINGS).flip(1);
        patch.each(m -> m.flip(1), 3, 4, 31, 82, 127, 170, 171);
        patch.each(m -> m.flip(2), 62, 74, 94, 125);
        patch.each(m -> m.flip(3), 12, 32, 61, 87, 89, 103, 134, 189, 192);
        patch.each(m -> m.flip(4), 24, 25, 96, 176);
        patch.each(m -> m.flip(5), 9, 26, 33, 97, 118, 183);
        patch.each(m -> m.flip(6), 49, 51, 102, 150);
        patch.each(m -> m.flip(7), 13, 162, 190);
        patch.each(m -> m.flip(8), 8, 177, 196);
        patch.each(m -> m.flip(9), 7, 45, 182);
        patch.each(m -> m.flip(10), 163, 164);
        patch.each(m -> m.flip(15), 58);
    }

    /** Levels got a new curve. */
    private static void to16(OldPatch patch) {
        patch.setting(VOLUME_SETTINGS).curve(0);
        patch.each(m -> m.curve(3, 5), 7, 8, 13, 163);
        patch.each(m -> m.curve(4, 7), 9);
        patch.each(m -> m.curve(3), 25, 26, 45, 97, 164);
        patch.each(m -> m.curve(4), 27, 33, 103, 196);
        patch.each(m -> m.curve(2), 32);
        patch.each(m -> m.curve(0, 1, 2, 3, 4, 5), 48);
        patch.each(m -> m.curve(4, 5, 11, 13, 14), 58);
        patch.each(m -> m.curve(7), 102);
        patch.each(m -> m.curve(0, 1, 2, 3), 140);
        patch.each(m -> m.curve(1, 6), 162);
        patch.each(m -> m.curve(4, 6), 183);
        patch.each(m -> m.curve(1), 190);
        patch.each(m -> m.curveUnless(4, 0, 1, 2, 3), 19);
        patch.each(m -> m.curveUnless(8, 0, 1, 2, 3, 4, 5, 6, 7), 40);
        patch.each(m -> m.curveUnless(4, 1, 3), 66);
        patch.each(m -> m.curveUnless(9, 0, 1, 2, 3), 123);
        patch.each(m -> m.curveUnless(16, 0, 1, 2, 3, 4, 5, 6, 7), 161);
        patch.each(m -> m.curveUnless(2, 0), 184, 185, 195);
        patch.each(m -> m.curveUnless(4, 0, 2), 194);
        patch.each(m -> m.lower(0), 87);
        patch.each(m -> m.drop(16), 108);
        patch.each(m -> m.drop(5).cutInput(1), 177);
    }

    private static void to17(OldPatch patch) {
        patch.each(m -> m.cap(3, 3), 24);
        patch.each(m -> m.cap(1, 3), 25);
        patch.each(m -> m.cap(7, 3), 26);
        patch.each(m -> m.cap(2, 3), 190);
        capDelaySync(patch, 1);
        patch.each(m -> m.drop(2), 158);
        patch.each(m -> m.change(0, value -> (value + 1) / 2), 94);
        patch.each(m -> m.changeRanges(0, (variation, range) -> (range + Integer.signum(range)) / 2), 94);
        patch.each(m -> m.changeFirstMode(wave -> wave == 5 ? 2 : wave >= 2 && wave <= 4 ? wave + 1 : wave), 9, 96);
    }

    private static void capDelaySync(OldPatch patch, int max) {
        patch.each(m -> m.cap(8, max), 175);
        patch.each(m -> m.cap(5, max), 176);
        patch.each(m -> m.cap(4, max), 177);
        patch.each(m -> m.cap(6, max), 182);
    }

    private static void to18(OldPatch patch) {
        patch.each(m -> m.drop(4, 3), 118);
        patch.each(m -> m.drop(0), 198);
    }

    private static void to19(OldPatch patch) {
        capDelaySync(patch, 0);
        patch.each(m -> m.capWithMorphs(2), 3, 4);
    }

    private static void to20(OldPatch patch) {
        patch.each(m -> m.lower(0), 134);
    }

    private static void to21(OldPatch patch) {
        // The two pedals' morph groups changed places.
        patch.set(patch.patch()
                .withMorphs(patch.patch()
                        .morphs()
                        .map((variation, morphs) -> morphs.stream()
                                .map(morph -> new Morph(
                                        morph.param(),
                                        morph.group() == 4 ? 5 : morph.group() == 5 ? 4 : morph.group(),
                                        morph.range()))
                                .toList())));
        patch.setting(MORPH_SETTINGS).exchange(4, 5).exchange(12, 13);
        patch.each(
                m -> m.drop(3, 1)
                        .insert(3, 1)
                        .cutOutput(4)
                        .cutOutput(3)
                        .cutOutput(0)
                        .cutInput(2),
                98);
        patch.each(m -> m.insert(8, 0), 140);
        patch.each(m -> m.drop(8), 202);
        patch.each(m -> m.drop(5, 1).cutInput(3).changeFirstMode(mode -> Math.min(mode, 1)), 206);
        patch.each(m -> m.unmorph(0), 156);
        patch.each(m -> m.unmorph(1), 43, 142, 157);
        patch.each(m -> m.unmorph(2), 50, 143, 188);
        patch.each(m -> m.unmorph(4), 84);
        patch.each(m -> m.unmorph(34), 146);
        patch.each(m -> m.unassign(1, 0).unmorph(2, 0), 141);
        patch.each(m -> m.unassign(0).unmorph(1, 0), 147);
        patch.each(m -> m.unmorph(1, 0), 148);
        patch.each(m -> m.unmorph(5, 4, 3, 2, 1, 0), 149);
        patch.each(m -> m.unmorph(IntStream.rangeClosed(1, 13).toArray()), 152);
    }

    private static void to22(OldPatch patch) {
        patch.each(OldModule::delete, 77);
        patch.each(OldModule::addMode, 69);
        patch.each(
                m -> m.remapBy(
                        0,
                        7,
                        (variation, range) -> isRandomWave(m.value(variation, 4)) ? UpgradeCurves.rate(range) : null),
                26);
        patch.each(
                m -> m.remapBy(
                        0, 3, (variation, range) -> isRandomWave(m.firstMode()) ? UpgradeCurves.rate(range) : null),
                24);
        patch.each(m -> m.remapBy(0, 2, (variation, shape) -> shape == 1 ? UpgradeCurves::glide : null), 158);
    }

    private static boolean isRandomWave(int waveform) {
        return waveform == 4 || waveform == 5;
    }

    /** The mutation lock came; before, its bit held junk. */
    private static void to23(OldPatch patch) {
        patch.set(patch.patch()
                .mapAreas(area -> area.mapModules(module -> module.withLocked(
                        module.type().map(ModuleType::startsLocked).orElse(false)))));
    }
}

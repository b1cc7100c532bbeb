package org.g2kit.model;

/**
 * The properties of a patch that are the same in all variations.
 *
 * @param voices how many are asked for, from 1 to 32; kept in mono and legato mode too
 * @param splitter where the editor's bar between the areas stands; 0 shows only the FX area
 * @param visibleCables a bit for each cable colour, red highest, set if it is shown
 * @param variation the selected one
 * @param staleOctaveShift a copy that is not kept up to date; the one that counts is among the settings
 * @param leadingBits 59 bits before the known fields, where the synth keeps some state of its own
 * @param trailingBits 12 bits after them
 */
public record Description(
        int voices,
        VoiceMode voiceMode,
        Category category,
        Variation variation,
        int splitter,
        int visibleCables,
        int staleOctaveShift,
        long leadingBits,
        int trailingBits) {
    public static final int MAX_VOICES = 32;

    /** That of a new patch. */
    public static final Description DEFAULT =
            new Description(2, VoiceMode.MONO, Category.NONE, Variation.FIRST, 600, 0x7F, 2, 0, 0);

    public boolean shows(CableColor color) {
        return color == CableColor.UNKNOWN || (visibleCables & (0x40 >> color.ordinal())) != 0;
    }

    /** With the cables of one colour shown or hidden. */
    public Description showing(CableColor color, boolean shown) {
        int bit = 0x40 >> color.ordinal();
        return withView(splitter, shown ? visibleCables | bit : visibleCables & ~bit);
    }

    public Description withVoices(int count, VoiceMode mode) {
        return new Description(
                count, mode, category, variation, splitter, visibleCables, staleOctaveShift, leadingBits, trailingBits);
    }

    public Description withCategory(Category newCategory) {
        return new Description(
                voices,
                voiceMode,
                newCategory,
                variation,
                splitter,
                visibleCables,
                staleOctaveShift,
                leadingBits,
                trailingBits);
    }

    public Description withVariation(Variation selected) {
        return new Description(
                voices,
                voiceMode,
                category,
                selected,
                splitter,
                visibleCables,
                staleOctaveShift,
                leadingBits,
                trailingBits);
    }

    public Description withView(int newSplitter, int newVisibleCables) {
        return new Description(
                voices,
                voiceMode,
                category,
                variation,
                newSplitter,
                newVisibleCables,
                staleOctaveShift,
                leadingBits,
                trailingBits);
    }

    public Description withoutJunk() {
        return new Description(voices, voiceMode, category, variation, splitter, visibleCables, staleOctaveShift, 0, 0);
    }
}

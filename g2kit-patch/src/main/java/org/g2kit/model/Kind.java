package org.g2kit.model;

/** The two things that files and the synth's memory hold, in the order of their numbers there. */
public enum Kind {
    PATCH("patch", ".pch2", 32),
    PERFORMANCE("performance", ".prf2", 8);

    private final String word;
    private final String extension;
    private final int banks;

    Kind(String word, String extension, int banks) {
        this.word = word;
        this.extension = extension;
        this.banks = banks;
    }

    /** "patch" or "performance". */
    public String word() {
        return word;
    }

    /** With its dot. */
    public String extension() {
        return extension;
    }

    /** How many banks of this kind the synth has. */
    public int banks() {
        return banks;
    }
}

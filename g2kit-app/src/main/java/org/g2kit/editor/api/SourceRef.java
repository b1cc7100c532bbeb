package org.g2kit.editor.api;

/**
 * A patch or performance that is in no slot and no bank.
 *
 * @param number the id in the library, the number in the history, of a dropped file or of a DX7 voice, or the place in a bank list
 * @param path the place in the library, the path of the bank list or the id of the DX7 file, and otherwise empty
 */
public record SourceRef(SourceKind from, long number, String path) {
    public enum SourceKind {
        LIBRARY,
        HISTORY,
        BANK_LIST,
        DROPPED,
        DX7
    }
}

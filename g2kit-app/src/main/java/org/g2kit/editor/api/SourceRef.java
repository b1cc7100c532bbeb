package org.g2kit.editor.api;

/**
 * A patch or performance that is in no slot and no bank.
 *
 * @param number the id in the library, the number in the history or of a dropped file, or the place in a bank list
 * @param path the place in the library or the path of the bank list, and otherwise empty
 */
public record SourceRef(SourceKind from, long number, String path) {
    public enum SourceKind {
        LIBRARY,
        HISTORY,
        BANK_LIST,
        DROPPED
    }
}

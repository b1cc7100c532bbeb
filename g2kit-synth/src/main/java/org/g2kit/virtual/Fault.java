package org.g2kit.virtual;

/** What the virtual G2 can be made to do wrong with a request. */
public enum Fault {
    NONE,
    /** It is carried out, but its reply never comes. */
    LOSE_REPLY,
    /** It is carried out, and its reply comes only when the next frame arrives. */
    LATE_REPLY,
    /** It gets error 3 and has no effect. */
    REFUSE,
    /** It gets error 3, and its slot is emptied and renamed "Error", as a real G2 has been seen to do. */
    REFUSE_AND_WIPE,
    /** The cable is pulled before it arrives. */
    UNPLUG_BEFORE,
    /** The cable is pulled after it has been carried out, before its reply. */
    UNPLUG_AFTER,
    /** It is carried out, and its reply arrives with a wrong CRC. */
    DAMAGE_REPLY,
    /** It is carried out, and its reply is an item that no editor knows. */
    UNKNOWN_REPLY,
    /** A write to memory is answered as a store is, by item 0D, which other editors expect of a real G2. */
    ANSWER_WRITE_AS_STORE
}

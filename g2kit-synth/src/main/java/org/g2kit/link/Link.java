package org.g2kit.link;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;

/**
 * The G2's three pipes. One thread may write while another reads. Every method returns how many bytes it moved, which
 * is 0 after a timeout and may be 0 before it; it throws only when the link is lost.
 */
public interface Link extends Closeable {
    /** Writes the frame from an offset on, perhaps not all of it. */
    int write(byte[] frame, int offset, Duration timeout) throws IOException;

    /** Reads one packet into a buffer of exactly 16 bytes. */
    int readInterrupt(byte[] packet, Duration timeout) throws IOException;

    /** Reads into the buffer from an offset on, asking for exactly the bytes that it has room for. */
    int readBulk(byte[] buffer, int offset, Duration timeout) throws IOException;

    /** Makes a waiting {@link #readInterrupt} return early, if the link can. */
    default void wake() {}

    /** Whether there is no instrument behind it that a doubtful patch could hang. */
    default boolean isVirtual() {
        return false;
    }
}

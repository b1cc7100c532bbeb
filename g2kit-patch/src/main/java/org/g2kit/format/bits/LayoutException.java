package org.g2kit.format.bits;

/** Bytes do not fit the layout that they should have. Readers of files and messages catch it and add the context. */
public final class LayoutException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int offset;

    public LayoutException(String problem, int offset) {
        super(problem);
        this.offset = offset;
    }

    /** In bytes, from the start of the file or message. */
    public int offset() {
        return offset;
    }
}

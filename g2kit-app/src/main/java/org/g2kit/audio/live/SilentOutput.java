package org.g2kit.audio.live;

/** Takes samples at the pace of a sound card, so that lights, scopes and recordings go on without one. */
final class SilentOutput implements SoundDevices.Out {
    private static final int BUFFER = 4096;

    private final int rate;
    private long start = System.nanoTime();
    private long written;

    SilentOutput(int rate) {
        this.rate = rate;
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public int bufferFrames() {
        return BUFFER;
    }

    @Override
    public int room() {
        long played = (long) ((System.nanoTime() - start) * 1e-9 * rate);
        if (played > written) {
            // Time that was lost, as while the computer slept, is not made up for.
            start = System.nanoTime();
            written = 0;
            return BUFFER;
        }
        return (int) (BUFFER - written + played);
    }

    @Override
    public boolean write(byte[] samples, int length) {
        written += length / Speaker.FRAME_SIZE;
        return true;
    }

    @Override
    public void close() {}
}

package org.g2kit.support;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;

/** The process's standard output. Unlike {@code System.out}, it can say why a write failed. */
public final class StandardOutput extends PrintStream {
    private final Sink sink;

    private StandardOutput(Sink sink, Charset charset) {
        super(new BufferedOutputStream(sink), true, charset);
        this.sink = sink;
    }

    public static PrintStream open() {
        String encoding = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
        return new StandardOutput(
                new Sink(),
                encoding != null && Charset.isSupported(encoding)
                        ? Charset.forName(encoding)
                        : Charset.defaultCharset());
    }

    /** A sentence if output was lost. A reader that has left, as {@code head} does, has lost nothing that it wanted. */
    public static Optional<String> failure(PrintStream out) {
        if (!out.checkError()) {
            return Optional.empty();
        }
        String reason = out instanceof StandardOutput own ? own.sink.reason : "";
        return reason.toLowerCase(Locale.ROOT).contains("pipe")
                ? Optional.empty()
                : Optional.of("The output could not be written" + (reason.isEmpty() ? "" : " (" + reason + ")")
                        + ", so it is not whole.");
    }

    private static final class Sink extends FileOutputStream {
        private volatile String reason = "";

        Sink() {
            super(FileDescriptor.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                super.write(bytes, offset, length);
            } catch (IOException e) {
                reason = String.valueOf(e.getMessage());
                throw e;
            }
        }
    }
}

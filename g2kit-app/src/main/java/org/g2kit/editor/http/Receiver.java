package org.g2kit.editor.http;

import java.io.IOException;
import java.util.List;

/** Takes what arrives at the server. It is called on the server's threads. */
public interface Receiver {
    /** Must return at once, and tell the tab the reply later. */
    void receive(Tab tab, String message);

    void left(Tab tab);

    /** Opens files from the shell, and waits until that is done. */
    void open(List<String> paths) throws IOException;
}

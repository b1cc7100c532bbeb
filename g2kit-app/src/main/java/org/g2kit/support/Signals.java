package org.g2kit.support;

import java.lang.System.Logger.Level;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;

/** Takes over the signals that end a process. Java's class for this is used by name, as the compiler warns of it. */
final class Signals {
    private Signals() {}

    /** A signal that this system lacks, or that Java may not handle, keeps its usual effect. */
    static void handle(Runnable action) {
        InvocationHandler calls = (proxy, method, args) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(action, args);
            }
            action.run();
            return null;
        };
        for (String name : List.of("INT", "TERM", "HUP")) {
            try {
                Class<?> signal = Class.forName("sun.misc.Signal");
                Class<?> handler = Class.forName("sun.misc.SignalHandler");
                signal.getMethod("handle", signal, handler)
                        .invoke(
                                null,
                                signal.getConstructor(String.class).newInstance(name),
                                Proxy.newProxyInstance(
                                        Signals.class.getClassLoader(), new Class<?>[] {handler}, calls));
            } catch (ReflectiveOperationException e) {
                System.getLogger(Signals.class.getName()).log(Level.DEBUG, "SIG" + name + " cannot be handled.");
            }
        }
    }
}

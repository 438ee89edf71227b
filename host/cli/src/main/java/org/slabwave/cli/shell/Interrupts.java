package org.slabwave.cli.shell;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Takes over Ctrl-C. Java has no public API for it, and the compiler warns of any direct use of the internal one. */
final class Interrupts {
    private Interrupts() {}

    /** Where the JVM does not allow this, Ctrl-C still ends the process. */
    static void handleWith(Runnable handler) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> signalHandler = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(handler);
            signal.getMethod("handle", signal, signalHandler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("INT"),
                            MethodHandleProxies.asInterfaceInstance(
                                    signalHandler, MethodHandles.dropArguments(run, 0, signal)));
        } catch (ReflectiveOperationException notAllowed) {
            // The JVM's own handler stays.
        }
    }
}

package org.slabwave.python;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** Memory that NumPy owns and Java fills, by name. Python may free it once it is {@linkplain #detach detached}. */
public final class NumpyArrays {
    private final Map<String, ByteBuffer> arrays = new HashMap<>();

    NumpyArrays() {}

    public synchronized void attach(String name, ByteBuffer memory) {
        arrays.put(name, memory);
    }

    synchronized void detach() {
        arrays.clear();
    }

    /** Writes the first {@code count} values from this index on. */
    synchronized void put(String name, int index, double[] values, int count) {
        attached(name).asDoubleBuffer().put(index, values, 0, count);
    }

    synchronized void putInt(String name, int index, int value) {
        attached(name).putInt(Integer.BYTES * index, value);
    }

    private ByteBuffer attached(String name) {
        ByteBuffer memory = arrays.get(name);
        if (memory == null) {
            throw new CancellationException("the array " + name + " is not attached");
        }
        return memory;
    }
}

package org.slabwave.solver.exact.integral;

/** The hash of this package's caches, each of which is an array where a new entry replaces the one in its slot. */
final class CacheHash {
    private CacheHash() {}

    /** Spreads keys evenly over 2^bits slots, by Fibonacci hashing. */
    static int of(double key, int bits) {
        return (Double.hashCode(key) * 0x9E3779B9) >>> (Integer.SIZE - bits);
    }
}

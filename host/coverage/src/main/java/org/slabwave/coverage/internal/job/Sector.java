package org.slabwave.coverage.internal.job;

import java.io.Serializable;

/**
 * Neighbouring radials of one site: the piece of work that is stored, or sent to another machine.
 *
 * @param key a digest of all that decides its fields: the input, the land along its radials, and the code
 */
public record Sector(int site, int firstRadial, int radials, String key) implements Serializable {}

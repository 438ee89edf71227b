package org.slabwave.composer.internal.registry;

import java.util.function.Predicate;
import org.slabwave.composer.ServiceInfo;

/**
 * A warning from the host about its plugins.
 *
 * @param text the warning
 * @param concerns which services bring it into the summary of a job that uses them
 */
public record Notice(String text, Predicate<ServiceInfo> concerns) {}

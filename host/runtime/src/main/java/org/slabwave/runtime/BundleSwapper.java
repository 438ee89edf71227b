package org.slabwave.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.slabwave.composer.hosting.HostedComposer;

/**
 * Changes bundles without disturbing jobs. The new bundle starts beside the old; if it works, later jobs are switched to it in
 * one step; the old one is uninstalled when its jobs have ended. Not thread-safe.
 */
final class BundleSwapper {
    /** One bundle's part in a swap. */
    static final class Swap {
        final Entry entry;
        final @Nullable Bundle old;

        /** The new bundle, once it is installed. */
        @Nullable
        Bundle bundle;

        /** Why the new bundle does not work or, if the swap succeeds, why it is only a library. */
        @Nullable
        Fault fault;

        Swap(Entry entry, @Nullable Bundle old) {
            this.entry = entry;
            this.old = old;
        }
    }

    private enum Stage {
        INSTALL,
        START,
        CHECK
    }

    private final BundleContext context;
    private final HostedComposer composer;
    private final StartCheck check;
    private final RetiringBundleFilter wiring = new RetiringBundleFilter();
    private long installs;

    BundleSwapper(BundleContext context, HostedComposer composer) {
        this.context = context;
        this.composer = composer;
        check = new StartCheck(context, composer);
        context.registerService(ResolverHookFactory.class, wiring, null);
    }

    /**
     * Starts jars together, so that each may need the others, in place of any old bundles. The composer must be paused.
     *
     * @return the jar that failed, in which case nothing has changed; null on success
     */
    @Nullable
    Swap swap(List<Swap> group) {
        boolean works = false;
        try {
            for (Swap swap : group) {
                if (swap.old != null) {
                    wiring.retiring.add(swap.old);
                }
            }
            Swap failed = startAll(group);
            works = failed == null;
            return failed;
        } finally {
            for (Swap swap : group) {
                if (swap.old != null) {
                    wiring.retiring.remove(swap.old);
                }
                Bundle outgoing = works ? swap.old : swap.bundle;
                if (outgoing != null) {
                    retire(outgoing);
                }
            }
            uninstallIdle();
        }
    }

    private @Nullable Swap startAll(List<Swap> group) {
        for (Stage stage : Stage.values()) {
            for (Swap swap : group) {
                try {
                    advance(swap, stage);
                } catch (Fault fault) {
                    swap.fault = fault;
                    return stage == Stage.START ? rootCause(swap, group) : swap;
                }
            }
        }
        return null;
    }

    private void advance(Swap swap, Stage stage) throws Fault {
        switch (stage) {
            case INSTALL -> swap.bundle = install(swap.entry.requireCopy());
            case START -> check.start(Objects.requireNonNull(swap.bundle));
            case CHECK -> {
                swap.fault = check.check(Objects.requireNonNull(swap.bundle)).orElse(null);
                if (swap.fault != null
                        && swap.old != null
                        && !composer.offeredBy(swap.old).isEmpty()) {
                    throw swap.fault;
                }
            }
        }
    }

    /** A bundle may fail to resolve only because another of its group lacks something. */
    private Swap rootCause(Swap failed, List<Swap> group) {
        for (Swap swap : group) {
            Optional<Fault> unmet = Requirements.unmet(Objects.requireNonNull(swap.bundle), context.getBundle());
            if (unmet.isPresent()) {
                swap.fault = unmet.get();
                return swap;
            }
        }
        return failed;
    }

    private Bundle install(JarCopy jar) throws Fault {
        try (InputStream content = Files.newInputStream(jar.file())) {
            return context.installBundle("slabwave:" + ++installs + "/" + jar.name(), content);
        } catch (BundleException | IOException refused) {
            throw new Fault(
                    "the framework refuses it: " + Fault.rootOf(refused),
                    "Check its manifest, or let bnd-maven-plugin write it.");
        }
    }

    /** Keeps the bundle from later jobs, and marks it for {@link #uninstallIdle}. */
    void retire(Bundle bundle) {
        if (bundle.getState() != Bundle.UNINSTALLED) {
            wiring.retiring.add(bundle);
        }
        composer.withdraw(bundle);
    }

    boolean isRetiring(Bundle bundle) {
        return wiring.retiring.contains(bundle);
    }

    /** Felix releases an uninstalled bundle's classes at once, unless another bundle is wired to them. */
    void uninstallIdle() {
        for (Bundle bundle : List.copyOf(wiring.retiring)) {
            if (!composer.isInUse(bundle)) {
                wiring.retiring.remove(bundle);
                // A plugin that uses its services is withdrawn and offered again, and no job should see the gap.
                composer.pause();
                try {
                    bundle.uninstall();
                } catch (BundleException | IllegalStateException failed) {
                    Log.LOGGER.warn("{} could not be uninstalled: {}", bundle, Fault.rootOf(failed));
                } finally {
                    composer.resume();
                }
            }
        }
    }
}

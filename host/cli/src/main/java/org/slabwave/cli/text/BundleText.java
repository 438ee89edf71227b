package org.slabwave.cli.text;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.runtime.BundleInfo;

/** A bundle and its services, or why it has none, as text. */
public final class BundleText {
    private BundleText() {}

    public static List<String> lines(BundleInfo bundle) {
        String version = bundle.version().isEmpty() ? "" : " " + bundle.version();
        List<String> lines = new ArrayList<>();
        lines.add(bundle.name() + version + " (" + bundle.origin() + "): " + CellText.of(bundle.state()));
        TextTable services = new TextTable().left("").left("").left("").left("");
        for (ServiceInfo service : bundle.services()) {
            services.row(
                    CellText.of(service.role()), service.name(), "rank " + service.ranking(), description(service));
        }
        lines.addAll(services.lines("  "));
        if (!bundle.reason().isEmpty()) {
            lines.add("  why: " + bundle.reason());
        }
        if (!bundle.remedy().isEmpty()) {
            lines.add("  what to do: " + bundle.remedy());
        }
        return lines;
    }

    private static String description(ServiceInfo service) {
        return service.description()
                + (service.isChosenByNameOnly() ? " (only when named)" : "")
                + (service.isShadowed() ? " (unused: another of this name comes first)" : "");
    }
}

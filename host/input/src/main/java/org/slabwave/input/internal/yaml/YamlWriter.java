package org.slabwave.input.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a tree of nodes as YAML that reads back as the same tree. */
public final class YamlWriter {
    private static final int LINE_WIDTH = 120;

    private YamlWriter() {}

    public static String text(YamlNode document) {
        List<Event> events = new ArrayList<>();
        events.add(new StreamStartEvent());
        events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        add(document, events);
        events.add(new DocumentEndEvent(false));
        events.add(new StreamEndEvent());
        DumpSettings settings = DumpSettings.builder()
                .setWidth(LINE_WIDTH)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        return new Present(settings).emitToString(events.iterator());
    }

    private static void add(YamlNode node, List<Event> events) {
        Optional<Anchor> anchor = Optional.empty();
        Optional<String> tag = Optional.empty();
        if (YamlEdits.isScalar(node)) {
            ScalarStyle style = YamlParser.NULLS.contains(node.text()) ? ScalarStyle.SINGLE_QUOTED : ScalarStyle.PLAIN;
            events.add(new ScalarEvent(anchor, tag, new ImplicitTuple(true, true), node.text(), style));
            return;
        }
        FlowStyle style = node.depth() == 1 ? FlowStyle.FLOW : FlowStyle.BLOCK;
        boolean isList = YamlEdits.isList(node);
        events.add(
                isList
                        ? new SequenceStartEvent(anchor, tag, true, style)
                        : new MappingStartEvent(anchor, tag, true, style));
        node.children().forEach(child -> add(child, events));
        events.add(isList ? new SequenceEndEvent() : new MappingEndEvent());
    }
}

package org.slabwave.input.internal.yaml;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slabwave.input.internal.text.BoundedReader;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Turns YAML into {@link YamlNode}s, within the limits. It works from the parser's events, so no object is ever constructed
 * from a tag, and scalars stay as they were typed.
 */
public final class YamlParser {
    private static final int BUFFER_CHARACTERS = 1 << 13;
    private static final String STANDARD_TAG = "tag:yaml.org,2002:";
    private static final Set<String> PLAIN_TAGS = Set.of("str", "int", "float", "bool", "null", "seq", "map");
    static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

    private final Place file;
    private final BoundedReader reader;
    private final ListUnitScanner scanner;
    private final ParserImpl parser;
    private final Map<String, YamlNode> anchors = new HashMap<>();
    private int line = 1;
    private int values;
    private int aliases;

    private YamlParser(String text, Place file) {
        this.file = file;
        reader = new BoundedReader(new StringReader(text), file);
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(BUFFER_CHARACTERS)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        scanner = new ListUnitScanner(new ScannerImpl(settings, new StreamReader(settings, reader)), file);
        parser = new ParserImpl(settings, scanner);
    }

    /** The documents that are not empty. */
    public static List<YamlNode> parse(String typed, Place file) {
        String text = YamlText.tidy(typed, file);
        YamlParser parser = new YamlParser(text, file);
        try {
            return parser.documents();
        } catch (MarkedYamlEngineException e) {
            throw YamlText.explain(e, text, file);
        } catch (YamlEngineException | IllegalArgumentException e) {
            // The scanner lets out the JDK's own complaint about an escape such as \UFFFFFFFF.
            throw file.atLine(parser.line).refuse("not valid YAML: " + Quoting.shorten(String.valueOf(e.getMessage())));
        }
    }

    private List<YamlNode> documents() {
        List<YamlNode> documents = new ArrayList<>();
        while (parser.hasNext()) {
            if (next().getEventId() == Event.ID.DocumentStart) {
                anchors.clear();
                YamlNode root = node(next(), 0);
                if (!root.isBlank()) {
                    documents.add(root);
                    InputLimits.require(documents.size(), InputLimits.SCENARIOS, "scenarios in a file", here());
                }
            }
        }
        return documents;
    }

    private Event next() {
        Event event = parser.next();
        line = start(event).getLine() + 1;
        reader.itemEnded(line);
        return event;
    }

    private YamlNode node(Event event, int depth) {
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), depth);
        }
        count(1, depth);
        YamlNode node;
        if (event instanceof ScalarEvent scalar) {
            refuseTag(scalar.getTag());
            boolean absent = scalar.isPlain() && NULLS.contains(scalar.getValue());
            node = YamlNode.scalar(line, absent ? "" : scalar.getValue());
        } else {
            refuseTag(((CollectionStartEvent) event).getTag());
            node = collection((CollectionStartEvent) event, depth);
        }
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        return node;
    }

    private YamlNode collection(CollectionStartEvent opening, int depth) {
        int firstLine = line;
        CollectionBuilder children = new CollectionBuilder(opening.isFlow());
        Event event = next();
        for (; event instanceof NodeEvent; event = next()) {
            int endIndex = event.getEndMark().orElseThrow().getIndex();
            boolean plain = event instanceof ScalarEvent scalar && scalar.isPlain();
            children.add(node(event, depth + 1), plain, start(event).getIndex(), endIndex);
        }
        if (opening.getEventId() == Event.ID.MappingStart) {
            return children.mapping(firstLine);
        }
        YamlNode list = children.list(firstLine);
        return scanner.unitAfter(start(event).getIndex())
                .map(unit -> withUnit(list, unit))
                .orElse(list);
    }

    // As in a table, a number's own unit overrides the one that is shared.
    private YamlNode withUnit(YamlNode list, String unit) {
        InputLimits.require(unit.length(), InputLimits.UNIT_LENGTH, "characters in a unit after a list", here());
        YamlNode changed = list.withUnit(unit);
        if (changed.equals(list)) {
            throw here().refuse(Quoting.quote(unit) + " follows a list with no bare number in it; remove it");
        }
        return changed;
    }

    private YamlNode aliased(String name, int depth) {
        YamlNode node = anchors.get(name);
        if (node == null) {
            throw here().refuse("the alias " + Quoting.quote("*" + name)
                    + " has no finished anchor before it in this scenario; mark a value with & and that name first");
        }
        if (++aliases > InputLimits.ALIASES) {
            throw InputLimits.exceeded(InputLimits.ALIASES, "aliases in a file", here());
        }
        count(node.weight(), depth + node.depth());
        return node;
    }

    private void count(int more, int depth) {
        values += more;
        if (values > InputLimits.VALUES) {
            throw InputLimits.exceeded(
                    InputLimits.VALUES,
                    "keys and values in a file, with aliases expanded; put long lists in CSV",
                    here());
        }
        if (depth > InputLimits.NESTING) {
            throw InputLimits.exceeded(InputLimits.NESTING, "levels of nesting", here());
        }
    }

    private void refuseTag(Optional<String> tag) {
        if (tag.isPresent() && !PLAIN_TAGS.contains(tag.get().replace(STANDARD_TAG, ""))) {
            throw here().refuse("the tag " + Quoting.quote(tag.get().replace(STANDARD_TAG, "!!"))
                    + " is not allowed: a scenario is plain data, so remove it");
        }
    }

    private Place here() {
        return file.atLine(line);
    }

    private static Mark start(Event event) {
        return event.getStartMark().orElseThrow();
    }
}

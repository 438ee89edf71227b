package org.slabwave.input.internal.yaml;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slabwave.input.internal.text.Names;

/** Looks into trees of nodes, and makes changed copies. Nodes are told apart by identity, which an alias shares. */
public final class YamlEdits {
    private YamlEdits() {}

    public static boolean isList(YamlNode node) {
        return node.kind() == YamlNode.Kind.LIST;
    }

    public static boolean isScalar(YamlNode node) {
        return node.kind() == YamlNode.Kind.SCALAR;
    }

    public static YamlNode text(String text) {
        return YamlNode.scalar(0, text);
    }

    public static YamlNode list(List<YamlNode> items) {
        return YamlNode.list(0, items, "");
    }

    public static YamlNode mapping(String key, YamlNode value) {
        return YamlNode.mapping(value.line(), List.of(YamlNode.scalar(value.line(), key), value));
    }

    /** A mapping's keys, folded; none for any other node. */
    public static List<String> keys(YamlNode node) {
        int count = node.kind() == YamlNode.Kind.MAPPING ? node.children().size() / 2 : 0;
        return IntStream.range(0, count)
                .mapToObj(n -> Names.fold(node.children().get(2 * n).text()))
                .toList();
    }

    public static Optional<YamlNode> get(YamlNode node, String key) {
        int index = keys(node).indexOf(Names.fold(key));
        return index < 0 ? Optional.empty() : Optional.of(node.children().get(2 * index + 1));
    }

    /** A mapping with this value under a key, in place of any that it had. */
    public static YamlNode with(YamlNode mapping, String key, YamlNode value) {
        List<YamlNode> children = new ArrayList<>(mapping.children());
        int index = keys(mapping).indexOf(Names.fold(key));
        if (index < 0) {
            children.addAll(List.of(text(key), value));
        } else {
            children.set(2 * index + 1, value);
        }
        return YamlNode.mapping(mapping.line(), children);
    }

    /** A tree with some nodes replaced, wherever an alias repeats them too. What was shared stays shared. */
    public static YamlNode replaced(YamlNode root, IdentityHashMap<YamlNode, YamlNode> replacements) {
        return copy(root, new IdentityHashMap<>(replacements));
    }

    private static YamlNode copy(YamlNode node, IdentityHashMap<YamlNode, YamlNode> copies) {
        YamlNode known = copies.get(node);
        if (known != null || isScalar(node)) {
            return known == null ? node : known;
        }
        List<YamlNode> children =
                node.children().stream().map(child -> copy(child, copies)).toList();
        YamlNode copy = isList(node)
                ? YamlNode.list(node.line(), children, node.text())
                : YamlNode.mapping(node.line(), children);
        copies.put(node, copy);
        return copy;
    }
}

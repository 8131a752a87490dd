package org.jackpine.scenario.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.TextBlock;
import org.jackpine.io.output.TextBlock.Span;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.yaml.Arrows;
import org.jackpine.scenario.yaml.YamlNode;

/** Puts one value into its key's sentence. What is too long for a sentence goes into a table. */
final class ValueWords {
    private static final Pattern BLANK = Pattern.compile("\\{(|0|1|name)}");
    private static final int MOST_IN_A_SENTENCE = 3;

    private final Key<?> key;
    private final String subject;
    private final List<String> stages;
    private final List<TextBlock> tables = new ArrayList<>();
    private final List<TextBlock> files = new ArrayList<>();
    private boolean sparesOthers;

    ValueWords(Key<?> key, String subject, List<String> stages) {
        this.stages = stages;
        this.key = key;
        this.subject = subject;
    }

    /** In a season, a stage from which no survival starts does not die. */
    ValueWords sparingOtherStages() {
        sparesOthers = true;
        return this;
    }

    List<TextBlock> files() {
        return files;
    }

    List<TextBlock> tables() {
        return tables;
    }

    List<Span> fill(String sentence, String name, Shape shape, YamlNode node) {
        List<Span> spans = new ArrayList<>();
        String[] stretches = sentence.split("`", -1);
        for (int i = 0; i < stretches.length; i++) {
            boolean isFormula = i % 2 == 1;
            Matcher blank = BLANK.matcher(stretches[i]);
            int done = 0;
            while (blank.find()) {
                spans.add(new Span(stretches[i].substring(done, blank.start()), isFormula));
                done = blank.end();
                String which = blank.group(1);
                if (which.equals("name") || isFormula) {
                    spans.add(new Span(oneLine(which.equals("name") ? name : node.text()), isFormula));
                } else {
                    spans.addAll(
                            which.isEmpty()
                                    ? words(shape, node)
                                    : words(Shape.Single.FORMULA, part(shape, node, which)));
                }
            }
            spans.add(new Span(stretches[i].substring(done), isFormula));
        }
        return Span.merged(spans);
    }

    private static YamlNode part(Shape shape, YamlNode node, String which) {
        return shape.as(Shape.Parts.class).orElseThrow().in(node).get(Integer.parseInt(which));
    }

    private List<Span> words(Shape shape, YamlNode node) {
        Optional<Shape.Named> named = shape.as(Shape.Named.class);
        if (node.isList() && node.items().stream().anyMatch(YamlNode::isList)) {
            return named.isPresent() ? pairs(matrixEntries(node)) : listedRows(node);
        }
        if (node.isList()) {
            Shape item = shape.as(Shape.Items.class).map(Shape.Items::item).orElse(Shape.Single.FORMULA);
            return listed(node.items().stream().map(one -> words(item, one)).toList());
        }
        if (node.isMap() && named.filter(Shape.Named::ofPairs).isPresent()) {
            return pairs(node.entries().entrySet().stream()
                    .map(entry -> List.of(
                            Arrows.from(entry.getKey()),
                            Arrows.to(entry.getKey()),
                            oneLine(entry.getValue().text())))
                    .toList());
        }
        if (node.isMap()) {
            Shape each = named.map(Shape.Named::value).orElse(Shape.Single.FORMULA);
            return listed(node.entries().entrySet().stream()
                    .map(entry -> Span.joined(List.of(
                            words(each, entry.getValue()),
                            Span.prose("for "
                                    + (entry.getKey().matches("\\d+") ? entry.getKey() : quoted(entry.getKey()))))))
                    .toList());
        }
        return single(shape, node);
    }

    private List<Span> single(Shape shape, YamlNode node) {
        String text = oneLine(node.text());
        boolean mayBeFormula = allows(shape, Shape.Single.FORMULA);
        if (allows(shape, Shape.Single.FILE) && (!mayBeFormula || FileContents.isTable(text))) {
            String name = FileContents.nameOf(text);
            FileContents.of(node, name).ifPresent(files::add);
            return Span.prose("the file " + quoted(name));
        }
        if (!Double.isNaN(Numbers.parse(text)) && (mayBeFormula || allows(shape, Shape.Single.LENGTH))) {
            return Span.prose(text);
        }
        return allows(shape, Shape.Single.LENGTH)
                ? Span.prose(text)
                : mayBeFormula && !allows(shape, Shape.Single.STAGE)
                        ? List.of(new Span(text, true))
                        : Span.prose(quoted(text));
    }

    private static boolean allows(Shape shape, Shape.Single single) {
        return shape.alternatives().anyMatch(single::equals);
    }

    /** A matrix's entries, by the stage left, without those that say only what holds anyway. */
    private List<List<String>> matrixEntries(YamlNode node) {
        List<List<String>> entries = new ArrayList<>();
        List<YamlNode> rows = node.items();
        for (int from = 0; from < rows.size(); from++) {
            for (int to = 0; to < rows.size(); to++) {
                String text = oneLine(rows.get(to).oneOrMore().get(from).text());
                if (Numbers.parse(text) != Numbers.parse(otherEntries())) {
                    entries.add(List.of(stages.get(from), stages.get(to), text));
                }
            }
        }
        return entries;
    }

    private boolean isOfStages() {
        return key.kind()
                .shape()
                .as(Shape.Named.class)
                .filter(named -> named.names() == Shape.Single.STAGE)
                .isPresent();
    }

    /** A matrix of multipliers has 1 by default. */
    private String otherEntries() {
        return key.fallback().content().map(Object::toString).orElse("0");
    }

    private List<Span> pairs(List<List<String>> entries) {
        List<String> spared = stages.stream()
                .filter(stage -> sparesOthers
                        && entries.stream().noneMatch(entry -> entry.get(0).equals(stage)))
                .toList();
        List<Span> rest = Span.prose(
                !isOfStages()
                        ? ""
                        : (spared.isEmpty()
                                        ? ""
                                        : ". All the animals of "
                                                + spared.stream()
                                                        .map(ValueWords::quoted)
                                                        .collect(Collectors.joining(" and "))
                                                + " live, and stay in their stage")
                                + ". Every other entry is " + otherEntries());
        if (entries.isEmpty()) {
            return Span.prose(otherEntries() + " throughout");
        }
        if (entries.size() > MOST_IN_A_SENTENCE) {
            table(List.of("From", "To", key.label()), entries);
            return Span.merged(List.of(new Span("as in the table below", false), rest.get(0)));
        }
        List<Span> spans = new ArrayList<>(listed(entries.stream()
                .map(entry -> Span.joined(List.of(
                        List.of(new Span(entry.get(2), Double.isNaN(Numbers.parse(entry.get(2))))),
                        Span.prose("from " + quoted(entry.get(0)) + " to " + quoted(entry.get(1))))))
                .toList()));
        spans.addAll(rest);
        return spans;
    }

    /** The only list of lists that is no matrix is that of the correlations. */
    private List<Span> listedRows(YamlNode node) {
        table(
                List.of("One", "The other", key.label()),
                node.items().stream()
                        .map(row -> row.oneOrMore().stream()
                                .map(cell -> oneLine(cell.text()))
                                .toList())
                        .toList());
        return Span.prose("the table below");
    }

    private void table(List<String> header, List<List<String>> rows) {
        tables.add(TextBlock.table(
                subject, Stream.concat(Stream.of(header), rows.stream()).toList()));
    }

    private static List<Span> listed(List<List<Span>> items) {
        List<Span> spans = new ArrayList<>(items.isEmpty() ? Span.prose("none") : List.of());
        for (int i = 0; i < items.size(); i++) {
            spans.addAll(Span.prose(i == 0 ? "" : i == items.size() - 1 ? " and " : ", "));
            spans.addAll(items.get(i));
        }
        return spans;
    }

    private static String quoted(String text) {
        return "“" + oneLine(text) + "”";
    }

    static String oneLine(String text) {
        return text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    }
}
